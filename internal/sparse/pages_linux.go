package sparse

import (
	"syscall"
	"unsafe"
)

// preferHugePages asks for fresh storage to be mapped 2 MiB at a time. Faulting
// a large factor in by small pages takes longer than computing it.
func preferHugePages(storage []float64) {
	const hugePage = 2 << 20
	bytes := unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(storage))), 8*len(storage))
	skip := int(-uintptr(unsafe.Pointer(unsafe.SliceData(bytes))) % hugePage)
	if whole := (len(bytes) - skip) / hugePage * hugePage; whole > 0 {
		// This is only advice, so a refusal does no harm.
		_ = syscall.Madvise(bytes[skip:][:whole], syscall.MADV_HUGEPAGE)
	}
}
