package main

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/framestab/framestab/internal/spelling"
)

// checkOutput refuses, before any work is done, a path that cannot be written or
// that is the model under any name. model is "-" for standard input, or "" for none.
func checkOutput(path, model string) error {
	if folder, err := os.Stat(filepath.Dir(path)); err != nil || !folder.IsDir() {
		return fmt.Errorf("cannot write %s: its folder does not exist", spelling.Quote(path))
	}
	existing, err := os.Stat(path)
	if err != nil {
		return nil
	}
	if !existing.Mode().IsRegular() {
		return fmt.Errorf("cannot write %s: it is not an ordinary file", spelling.Quote(path))
	}
	source, err := os.Stat(model)
	if model == "-" {
		source, err = os.Stdin.Stat()
	}
	if err == nil && os.SameFile(source, existing) {
		return fmt.Errorf("cannot write %s: it is the model; choose another name", spelling.Quote(path))
	}
	return nil
}

// writeFile writes a file whole or not at all, and never over the model.
func writeFile(path, model string, fill func(w io.Writer) error) (err error) {
	if err := checkOutput(path, model); err != nil {
		return err
	}
	defer func() {
		if cause, ok := errors.AsType[*fs.PathError](err); ok {
			err = fmt.Errorf("cannot write %s: %w", spelling.Quote(path), cause.Err)
		}
	}()
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	// Unlike os.CreateTemp, this leaves the permissions to the user's umask.
	draft, err := os.OpenFile(filepath.Join(filepath.Dir(target), ".framestab-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name())
	if existing, err := os.Stat(target); err == nil {
		// A file system without permissions refuses this, and needs none kept.
		_ = draft.Chmod(existing.Mode().Perm())
	}
	out := bufio.NewWriter(draft)
	if err := cmp.Or(fill(out), out.Flush(), draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), target)
}
