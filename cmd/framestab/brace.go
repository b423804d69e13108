package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/internal/report"
	"github.com/framestab/framestab/internal/spelling"
	"github.com/spf13/cobra"
)

func newBraceCommand() *cobra.Command {
	var (
		options analysis.BraceOptions
		result  report.Brace
		places  []string
	)
	cmd := &cobra.Command{
		Use:   "brace MODEL --at NODE:DIRECTION,...",
		Short: "Find the least stiffness of springs that brace a frame",
		Example: `  framestab brace cases/bent-frame.toml --at A:x,A2:x
  framestab brace cases/bent-frame.toml --at C:x,C2:x --target 2`,
	}
	cmd.Flags().StringSliceVar(&places, "at", nil, "where the equal springs act, each as `NODE:DIRECTION`, with x, y or rz")
	cmd.Flags().Var((*factorFlag)(&options.Target), "target", "the critical factor to reach (default: that of full bracing)")
	cmd.Flags().BoolVar(&result.All, "all", false, "list every combination and the whole curve")
	pictures := addPictures(cmd, "the factor against the stiffness")
	return readsModel(cmd, func(in *input) (err error) {
		for _, place := range places {
			colon := strings.LastIndex(place, ":")
			if colon < 0 {
				return fmt.Errorf("--at: write NODE:DIRECTION, such as A:x, not %s", spelling.Quote(place))
			}
			direction := analysis.Direction(strings.ToLower(strings.TrimSpace(place[colon+1:])))
			options.At = append(options.At, analysis.Restraint{Node: strings.TrimSpace(place[:colon]), Direction: direction})
		}
		options.Combination, result.Model = in.combination, in.model
		if result.Bracing, err = analysis.Brace(cmd.Context(), in.model, options); err != nil {
			return err
		}
		in.warn(result.Warnings)
		return errors.Join(in.write(result), pictures.brace(in, result))
	})
}
