package main

import (
	"io/fs"

	"github.com/framestab/framestab/cases"
	"github.com/framestab/framestab/internal/report"
	"github.com/framestab/framestab/internal/verify"
	"github.com/spf13/cobra"
)

func newVerifyCommand() *cobra.Command {
	var format report.Format
	cmd := &cobra.Command{
		Use:   "verify [CASE...]",
		Short: "Run the published examples, and compare the answers with the printed ones",
		Long: `Verify runs the published examples that are built in, and compares each answer
with the printed value, an independent exact one, or both. A known misprint is
shown with its reason, and must match the exact value. It exits 1 on a failure.

A CASE is a case's name, or the start of the names of several.`,
		Example: `  framestab verify
  framestab verify bent-frame ziemian
  framestab verify --format csv > validation.csv`,
		ValidArgs: verify.Names(cases.Files()),
		RunE: func(cmd *cobra.Command, words []string) error {
			return runCases(cmd, cases.Files(), words, format)
		},
	}
	addFormat(cmd, &format)
	return cmd
}

func runCases(cmd *cobra.Command, files fs.FS, words []string, format report.Format) error {
	names, err := verify.Select(files, words)
	if err != nil {
		return err
	}
	result := make(report.Verification, len(names))
	for i, name := range names {
		if result[i], err = verify.Run(cmd.Context(), files, name); err != nil {
			return err
		}
	}
	if err = report.Write(cmd.OutOrStdout(), format, result, nil); err == nil && !result.Passes() {
		return errCheckFailed
	}
	return err
}
