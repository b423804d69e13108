package main

import (
	"runtime"
	"runtime/debug"
)

// prepareHeap tunes the runtime for a process that lives for milliseconds, and
// returns a ballast to keep alive. That spares a small heap most of its
// collections, without letting a large one grow as a higher GOGC would.
func prepareHeap() (ballast [][]byte) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	ballast = untouched(24)
	// Once collected, this stretch is where the heap grows. Faulting it in by
	// small pages would take a third of a large frame's time.
	for _, block := range untouched(192) {
		preferHugePages(block)
	}
	runtime.GC()
	return ballast
}

// untouched returns so many MiB, which cost nothing until they are written to.
// They come in blocks, since the runtime clears any that overlaps used memory.
func untouched(size int) (blocks [][]byte) {
	for taken, next := 0, 1; taken < size; taken, next = taken+next, min(8*next, size-taken-next) {
		blocks = append(blocks, make([]byte, next<<20))
	}
	return blocks
}
