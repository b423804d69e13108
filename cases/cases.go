// Package cases embeds the published examples that framestab verify runs.
//
// NAME.toml is an ordinary model, and expected/NAME.toml holds its source and
// the values that it must give. docs/validation.md describes that format.
package cases

import (
	"embed"
	"io/fs"
)

//go:embed *.toml expected/*.toml
var files embed.FS

// Files returns the models and the folder of expected values.
func Files() fs.FS { return files }
