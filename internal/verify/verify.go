// Package verify runs published cases through the engine, and judges the answers.
package verify

import (
	"context"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/framestab/framestab/frame/modelfile"
	"github.com/framestab/framestab/internal/spelling"
)

// Names lists the cases among files, which holds NAME.toml and expected/NAME.toml for each.
func Names(files fs.FS) []string {
	names, _ := fs.Glob(files, "*.toml") // only a malformed pattern fails
	for i, name := range names {
		names[i] = strings.TrimSuffix(name, ".toml")
	}
	return names
}

// Select returns the cases whose names start with any of the words, or all of
// them if there is none. A word may be the path of a model's file.
func Select(files fs.FS, words []string) ([]string, error) {
	names := Names(files)
	if len(words) == 0 {
		return names, nil
	}
	chosen := map[string]bool{}
	for _, word := range words {
		prefix, found := strings.ToLower(strings.TrimSuffix(path.Base(word), ".toml")), false
		for _, name := range names {
			if strings.HasPrefix(name, prefix) {
				chosen[name], found = true, true
			}
		}
		if found {
			continue
		}
		advice := spelling.Advice(prefix, slices.Values(names))
		if advice == "" {
			advice = "; the cases are " + spelling.List(names, "and")
		}
		return nil, fmt.Errorf("no case starts with %s%s", spelling.Quote(word), advice)
	}
	return slices.DeleteFunc(names, func(name string) bool { return !chosen[name] }), nil
}

// Run runs one case. An analysis that fails gives a failed value; the error is
// the context's, or a fault in the case's files.
func Run(ctx context.Context, files fs.FS, name string) (Case, error) {
	expectedPath := "expected/" + name + ".toml"
	expected, err := readExpectations(files, expectedPath)
	if err != nil {
		return Case{}, fmt.Errorf("%s: %w", expectedPath, err)
	}
	file, err := readModel(files, name+".toml")
	if err != nil {
		return Case{}, err
	}
	model, err := file.Model()
	if err != nil {
		return Case{}, err
	}
	result := Case{Name: name, Title: model.Title, Source: expected.Source, Note: expected.Note}
	for _, c := range expected.Checks {
		for _, r := range c.Rows {
			value := Value{Quantity: c.Quantity, Setting: c.setting(r, model.Parameters), Printed: r.Printed, Exact: r.Exact}
			if r.Printed.Given() {
				value.Tolerance = c.Tolerance.text
			}
			value.Computed, err = c.compute(ctx, file, r)
			if ctx.Err() != nil {
				return Case{}, ctx.Err()
			}
			value.Verdict, value.Reason = c.judge(r, value.Computed, err)
			result.Values = append(result.Values, value)
		}
	}
	return result, nil
}

func readModel(files fs.FS, name string) (*modelfile.File, error) {
	text, err := files.Open(name)
	if err != nil {
		return nil, err
	}
	defer text.Close()
	return modelfile.Read(name, text)
}
