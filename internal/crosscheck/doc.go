// Package crosscheck holds only tests, which judge package analysis from outside.
//
// The files named twin_* are a second solver for the same models: dense,
// high-order Timoshenko finite elements, with constraints imposed by their null
// space. It shares no numerics with the engine, and must stay that way. The
// tests compare the two on seeded random frames, check what mechanics leaves
// invariant, and use closed forms at extremes that the twin cannot resolve.
//
// For a longer hunt, multiply the number of frames:
//
//	go test ./internal/crosscheck -effort 50 -seed 1000 -v
package crosscheck
