package main

import (
	"fmt"

	"github.com/framestab/framestab/internal/spelling"
	"github.com/framestab/framestab/internal/templates"
	"github.com/spf13/cobra"
)

func newNewCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "new TEMPLATE",
		Short: "Print a model to start from",
		Long:  "New prints a short, commented model that runs as it is. The templates are:\n",
		Example: `  framestab new portal > portal.toml
  framestab new multistorey --bays 4 --storeys 12 | framestab buckle -`,
	}
	for _, t := range templates.All() {
		cmd.ValidArgs = append(cmd.ValidArgs, t.Name)
		cmd.Long += fmt.Sprintf("\n  %-12s %s", t.Name, t.Summary)
	}
	counts := map[templates.Count]*int{}
	for _, count := range []templates.Count{templates.Bays, templates.Storeys, templates.Shores} {
		var ranges []string
		for _, t := range templates.All() {
			if r, applies := t.Counts[count]; applies {
				ranges = append(ranges, fmt.Sprintf("%s (default %d)", t.Name, r.Default))
			}
		}
		counts[count] = cmd.Flags().Int(string(count), 0, fmt.Sprintf("`N` %s, for %s", count, spelling.List(ranges, "or")))
	}
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if len(args) != 1 {
			return fmt.Errorf("name one template: %s", spelling.List(cmd.ValidArgs, "or"))
		}
		return nil
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		template, err := templates.Find(args[0])
		if err != nil {
			return err
		}
		given := map[templates.Count]int{}
		for count, value := range counts {
			if cmd.Flags().Changed(string(count)) {
				given[count] = *value
			}
		}
		return template.Write(cmd.OutOrStdout(), given)
	}
	return cmd
}
