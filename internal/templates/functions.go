package templates

import (
	"fmt"
	"strconv"
	"strings"
	"text/template"
)

// functions returns those that the templates call.
func functions() template.FuncMap {
	return template.FuncMap{
		"add":      func(a, b int) int { return a + b },
		"odd":      func(n int) bool { return n%2 == 1 },
		"upTo":     upTo,
		"names":    names,
		"multiple": multiple,
		"times":    times,
		"after":    after,
	}
}

// upTo returns 1, 2, … n.
func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i + 1
	}
	return numbers
}

// names lists "prefix1", "prefix2", … up to n.
func names(prefix string, n int) string {
	quoted := make([]string, n)
	for i := range quoted {
		quoted[i] = fmt.Sprintf(`"%s%d"`, prefix, i+1)
	}
	return strings.Join(quoted, ", ")
}

// multiple spells n times a parameter within an expression.
func multiple(n int, parameter string) string {
	if n == 1 {
		return parameter
	}
	return fmt.Sprintf("%d*%s", n, parameter)
}

// times spells n times a parameter as a whole TOML value.
func times(n int, parameter string) string {
	if n == 0 {
		return "0"
	}
	return strconv.Quote(multiple(n, parameter))
}

// after starts a sum with n times a parameter, or with nothing if n is 0.
func after(n int, parameter string) string {
	if n == 0 {
		return ""
	}
	return multiple(n, parameter) + " + "
}
