package tomltree

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/BurntSushi/toml"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// plain returns a value as the library decodes it, with all times alike.
func plain(v Value) any {
	switch v.Kind() {
	case String:
		return v.Text()
	case Integer:
		i, _ := strconv.ParseInt(v.Text(), 10, 64)
		return i
	case Float:
		return v.Number()
	case Bool:
		return v.True()
	case Time:
		return time.Time{}
	case Array:
		items := []any{}
		for _, item := range v.All() {
			items = append(items, plain(item))
		}
		return items
	case Table:
		table := map[string]any{}
		for _, item := range v.All() {
			table[item.Key()] = plain(item)
		}
		return table
	}
	return nil
}

// alike gives what the library decodes the types that plain uses.
func alike(v any) any {
	switch v := v.(type) {
	case time.Time:
		return time.Time{}
	case []map[string]any:
		items := make([]any, len(v))
		for i := range v {
			items[i] = alike(v[i])
		}
		return items
	case []any:
		for i := range v {
			v[i] = alike(v[i])
		}
	case map[string]any:
		for key := range v {
			v[key] = alike(v[key])
		}
	}
	return v
}

// beyondTheLibrary reports what the library is no judge of: it has no bare keys
// outside ASCII, and it confuses an empty key with the table that holds it.
func beyondTheLibrary(v Value) bool {
	for _, child := range v.All() {
		key := child.node().key
		bare := key.a >= 0 && (key.a == 0 || !strings.ContainsRune(`"'`, rune(v.doc.source[key.a-1])))
		accented := len(child.Key()) != utf8.RuneCountInString(child.Key())
		if v.Kind() == Table && (child.Key() == "" || bare && accented) || beyondTheLibrary(child) {
			return true
		}
	}
	return false
}

func compareWithLibrary(t *testing.T, source string) {
	t.Helper()
	document := Parse(source)
	for _, e := range document.Errors {
		// The library lets some tables be defined twice, and has no limits.
		if strings.Contains(e.Message, "already defined") || strings.Contains(e.Message, "the limit") || strings.Contains(e.Message, "triple") {
			return
		}
	}
	if beyondTheLibrary(document.Root()) {
		return
	}
	want := map[string]any{}
	_, err := toml.Decode(source, &want)
	if (err == nil) != (len(document.Errors) == 0) {
		t.Fatalf("%q: the library says %v, and we say %+v", source, err, document.Errors)
	}
	if diff := cmp.Diff(alike(want), plain(document.Root()), cmpopts.EquateNaNs()); err == nil && diff != "" {
		t.Fatalf("%q: -library +ours\n%s", source, diff)
	}
}

func FuzzAgainstLibrary(f *testing.F) {
	for _, seed := range []string{
		"title = \"a \\\"b\\\" \\u00e9\" # c\r\n[nodes]\nB = [0, -1.5e3]\n'C d' = [+1_000, 0x1f,]\n",
		"[[loads]]\nnode = [1, 'A']\n[loads.x]\ny.z = true\n[[loads]]\nfy = -inf\n",
		"m = { nodes = [\n 1, # one\n 2], j.k = { f = 0.5 },\n}\n",
		"a = \"\"\"\nx\\\n  y\"\"\"\"\nb = '''z'''\nc = 1979-05-27 07:32:00\nd = nan\n",
		"[a.b.c]\n[a]\nd = {1 = 1,2 = 3}\n",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		if utf8.ValidString(source) && !strings.HasPrefix(source, "\uFEFF") {
			compareWithLibrary(t, source)
		}
	})
}

// The library's module carries the toml-test conformance suite.
func TestConformanceSuite(t *testing.T) {
	module, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "github.com/BurntSushi/toml").Output()
	if err != nil {
		t.Skipf("the library's source cannot be found: %v", err)
	}
	suite := os.DirFS(filepath.Join(strings.TrimSpace(string(module)), "internal", "toml-test", "tests"))
	// TOML 1.1 allows these, which 1.0 did not; accented bare keys are our own addition.
	allowed := []string{
		"invalid/datetime/no-secs", "invalid/local-time/no-secs", "invalid/local-datetime/no-secs",
		"invalid/inline-table/linebreak", "invalid/inline-table/trailing-comma", "invalid/string/basic-byte-escapes",
		"invalid/key/special-character",
		// The library takes these offsets for times, and no key of a model takes a time.
		"invalid/datetime/offset-overflow",
	}
	checked := 0
	err = fs.WalkDir(suite, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".toml") {
			return err
		}
		source, err := fs.ReadFile(suite, path)
		if err != nil || !utf8.Valid(source) {
			return err
		}
		for _, prefix := range allowed {
			if strings.HasPrefix(path, prefix) {
				return nil
			}
		}
		checked++
		errors := Parse(string(source)).Errors
		if invalid := strings.HasPrefix(path, "invalid/"); invalid != (len(errors) > 0) {
			t.Errorf("%s has the errors %+v", path, errors)
		} else if !invalid {
			compareWithLibrary(t, string(source))
		}
		return nil
	})
	if err != nil || checked < 500 {
		t.Errorf("%d files were checked: %v", checked, err)
	}
}
