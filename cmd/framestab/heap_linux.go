package main

import "syscall"

func preferHugePages(block []byte) {
	// This is only advice, so a refusal does no harm.
	_ = syscall.Madvise(block, syscall.MADV_HUGEPAGE)
}
