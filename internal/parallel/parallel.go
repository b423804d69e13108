// Package parallel spreads a loop over the cores, with results that do not
// depend on how many there are.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// block is the number of items that a core takes at a time.
const block = 512

// Blocks calls work on consecutive ranges that cover 0 to n.
func Blocks(n int, work func(from, to int)) {
	if n <= block {
		work(0, n)
		return
	}
	var next atomic.Int64
	drain := func() {
		for to := int(next.Add(block)); to-block < n; to = int(next.Add(block)) {
			work(to-block, min(to, n))
		}
	}
	var others sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0)-1, (n-1)/block) {
		others.Go(drain)
	}
	drain()
	others.Wait()
}

// Sum adds up part over the same ranges, always in the same order.
func Sum(n int, part func(from, to int) float64) (sum float64) {
	if n <= block {
		return part(0, n)
	}
	parts := make([]float64, (n+block-1)/block)
	Blocks(n, func(from, to int) { parts[from/block] = part(from, to) })
	for _, p := range parts {
		sum += p
	}
	return sum
}
