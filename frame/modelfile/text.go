package modelfile

import (
	"fmt"
	"io"
	"io/fs"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	maxBytes      = 64 << 20
	byteOrderMark = "\uFEFF"
)

func readAll(name string, r io.Reader) (string, error) {
	tooLarge := Errors{{File: name, Message: fmt.Sprintf("the file is larger than %d MiB, which is the limit", maxBytes>>20)}}
	var all strings.Builder
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			if info.Size() > maxBytes {
				return "", tooLarge
			}
			all.Grow(int(max(info.Size(), 0)))
		}
	}
	if _, err := io.Copy(&all, io.LimitReader(r, maxBytes+1)); err != nil {
		return "", err
	}
	if all.Len() > maxBytes {
		return "", tooLarge
	}
	return all.String(), nil
}

// decodeText returns a file as UTF-8, without a byte-order mark.
func decodeText(name, raw string) (string, error) {
	text := raw
	if source := encodingOf(raw); source != nil {
		var err error
		if text, err = source.NewDecoder().String(raw); err != nil {
			return "", Errors{{File: name, Message: "the file's encoding cannot be read; save it as UTF-8"}}
		}
	}
	text = strings.TrimLeft(text, byteOrderMark)
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	refuse := func(at int, message string) (string, error) {
		return "", Errors{{File: name, Line: 1 + strings.Count(text[:at], "\n"), Message: message}}
	}
	if at := strings.IndexByte(text, 0); at >= 0 {
		return refuse(at, "the file holds a zero byte, so it is not plain text; save the model as text, in UTF-8")
	}
	if !utf8.ValidString(text) {
		return refuse(strings.IndexRune(text, utf8.RuneError), "this line is in an encoding that cannot be told; save the whole file as UTF-8")
	}
	return text, nil
}

// encodingOf returns nil for UTF-8, or where it cannot tell. A model
// starts with an ASCII character, whose zero byte gives away unmarked UTF-16.
func encodingOf(raw string) encoding.Encoding {
	starts := func(prefix string) bool { return strings.HasPrefix(raw, prefix) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), len(raw) > 1 && raw[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), starts("\x00"):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case utf8.ValidString(raw), strings.ContainsFunc(raw, isMultibyte), hasForeignWord(raw):
		return nil
	}
	return charmap.Windows1252
}

// isMultibyte is true for a character that only UTF-8 is likely to have produced.
func isMultibyte(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError }

// hasForeignWord reports four accents or signs in a row, other than in a ruled
// line: common in another alphabet's code page, and rare in Windows-1252.
func hasForeignWord(raw string) bool {
	run := 0
	for i := range len(raw) {
		if raw[i] <= 0xA0 {
			run = 0
		} else if run++; run >= 4 && raw[i] != raw[i-1] && raw[i] != raw[i-2] {
			return true
		}
	}
	return false
}
