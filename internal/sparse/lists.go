package sparse

// lists holds many lists of indices in one array.
type lists struct {
	start, items []int32
}

func (l *lists) len() int { return len(l.start) - 1 }

func (l *lists) at(i int32) []int32 { return l.items[l.start[i]:l.start[i+1]] }

// endList closes the list of the items appended since the last call.
func (l *lists) endList() { l.start = append(l.start, int32(len(l.items))) }

func newLists(count, items int) lists {
	return lists{start: make([]int32, 1, count+1), items: make([]int32, 0, items)}
}

// groupBy lists, for each key below count, the indices that have it, in
// ascending order. It leaves out those whose key is negative.
func groupBy(keys []int32, count int) lists {
	start := make([]int32, count+2)
	for _, key := range keys {
		if key >= 0 {
			start[key+2]++
		}
	}
	for i := 2; i < len(start); i++ {
		start[i] += start[i-1]
	}
	items := make([]int32, start[count+1])
	for i, key := range keys {
		if key >= 0 {
			items[start[key+1]] = int32(i)
			start[key+1]++
		}
	}
	return lists{start[:count+1], items}
}

// none stands for a missing index.
const none = -1

func unsetIndices(n int) []int32 {
	indices := make([]int32, n)
	for i := range indices {
		indices[i] = none
	}
	return indices
}

// positionsIn inverts a permutation.
func positionsIn(order []int32) []int32 {
	position := make([]int32, len(order))
	for i, v := range order {
		position[v] = int32(i)
	}
	return position
}

// carve takes n values off the front of a shared allocation.
func carve[T int32 | float64](free *[]T, n int) []T {
	part := (*free)[:n:n]
	*free = (*free)[n:]
	return part
}
