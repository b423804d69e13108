package main

import (
	"errors"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/internal/report"
	"github.com/spf13/cobra"
)

func newCheckCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "check MODEL",
		Short:   "Validate a model and summarise it",
		Example: "  framestab check portal.toml",
	}
	pictures := addPictures(cmd, "the frame and its loads")
	return readsModel(cmd, func(in *input) error {
		summary, err := analysis.Check(cmd.Context(), in.model, analysis.CheckOptions{Combination: in.combination})
		if err != nil {
			return err
		}
		in.warn(summary.Warnings)
		result := report.Check{Model: in.model, Summary: summary, WarningCount: len(in.warnings)}
		if err := errors.Join(in.write(result), pictures.check(in, result)); err != nil || summary.Refusal == nil {
			return err
		}
		return summary.Refusal
	})
}
