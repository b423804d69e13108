// Package sparse factorises a sum of small symmetric element matrices as LDLᵀ
// and counts its negative eigenvalues.
//
// [Analyze] does the symbolic work once for a [Pattern]: it orders the unknowns
// by nested dissection and groups them into a tree of dense fronts. An [LDL]
// then factorises any number of matrices with that pattern by the multifrontal
// method of Duff and Reid. A front is first eliminated without pivoting. If its
// entries grow, it is eliminated again with 1×1 and 2×2 pivots, and unknowns
// that have no stable pivot there are delayed to its parent.
//
// The thresholds assume that the unknowns are scaled to make the diagonal about
// 1. Results are the same, bit for bit, on any number of cores.
package sparse
