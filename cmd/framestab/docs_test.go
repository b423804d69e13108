package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A page's console blocks are run in order, in one folder, and must print what
// they show; a line of "..." stands for any lines. A toml block that starts with
// "# NAME.toml" is written to that file, and one with "# NAME.toml, continued" is appended.
func TestCommandsInTheDocs(t *testing.T) {
	root, _ := filepath.Abs("../..")
	pages, _ := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	for _, page := range append(pages, filepath.Join(root, "README.md")) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Chdir(t.TempDir())
			if err := os.CopyFS("cases", os.DirFS(filepath.Join(root, "cases"))); err != nil {
				t.Fatal(err)
			}
			for _, block := range codeBlock.FindAllStringSubmatch(strings.ReplaceAll(string(text), "\r", ""), -1) {
				if block[1] == "toml" {
					saveModel(t, block[2])
					continue
				}
				for _, exchange := range strings.Split("\n"+block[2], "\n$ ")[1:] {
					command, shown, _ := strings.Cut(strings.ReplaceAll(exchange, "\\\n", ""), "\n")
					runShown(t, command, shown)
				}
			}
		})
	}
}

var (
	codeBlock = regexp.MustCompile("(?ms)^```(console|toml)\n(.*?)^```")
	modelName = regexp.MustCompile(`^# (\S+\.toml)(, continued)?\n`)
	shellWord = regexp.MustCompile(`(?:[^\s"']+|"[^"]*"|'[^']*')+`)
)

func saveModel(t *testing.T, text string) {
	name := modelName.FindStringSubmatch(text)
	if name == nil {
		return
	}
	if before, _ := os.ReadFile(name[1]); name[2] != "" {
		text = string(before) + text
	}
	if err := os.WriteFile(name[1], []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func runShown(t *testing.T, command, shown string) {
	var args []string
	for _, word := range shellWord.FindAllString(strings.Replace(command, "go run ./cmd/", "", 1), -1) {
		args = append(args, strings.NewReplacer(`"`, "", "'", "").Replace(word))
	}
	if args[0] != "framestab" {
		return
	}
	var screen, file strings.Builder
	stdout, target := &screen, ""
	if i := slices.Index(args, ">"); i >= 0 {
		stdout, target, args = &file, args[i+1], args[:i]
	}
	status := run(t.Context(), args[1:], strings.NewReader(""), stdout, &screen)
	if target != "" {
		if err := os.WriteFile(target, []byte(file.String()), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	shown = strings.TrimSpace(shown)
	pattern := strings.ReplaceAll(regexp.QuoteMeta("\n"+shown+"\n"), "\n\\.\\.\\.\n", "\n(?s:.*)")
	if shown == "" && status != 0 || shown != "" && !regexp.MustCompile("^"+pattern+"$").MatchString("\n"+strings.TrimSpace(screen.String())+"\n") {
		t.Errorf("$ %s\nexits %d and prints\n%s\nbut the page shows\n%s", command, status, &screen, shown)
	}
}
