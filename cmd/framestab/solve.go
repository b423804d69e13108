package main

import (
	"fmt"
	"strings"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/report"
	"github.com/spf13/cobra"
)

func newSolveCommand() *cobra.Command {
	const form = "NAME=LOW:HIGH"
	var (
		options analysis.SolveOptions
		vary    []string
	)
	cmd := &cobra.Command{
		Use:     "solve MODEL --vary " + form + " --target FACTOR",
		Short:   "Find the value of a parameter that gives a target factor",
		Example: "  framestab solve cases/bent-frame.toml --vary h=0.1:5 --target 10",
	}
	cmd.Flags().StringArrayVar(&vary, "vary", nil, "the parameter and its range, as `"+form+"`")
	cmd.Flags().Var((*factorFlag)(&options.Target), "target", "the critical factor to reach")
	cmd.Flags().BoolVar(&options.Inelastic, "inelastic", false, "use the tangent stiffness where fy is given")
	return readsModel(cmd, func(in *input) error {
		if len(vary) != 1 || options.Target == 0 {
			return fmt.Errorf("give one --vary %s and a --target FACTOR", form)
		}
		v, err := in.variation(vary[0], form)
		if err != nil {
			return err
		}
		if strings.Count(v.text, ":") != 1 {
			return fmt.Errorf("--vary: write %s, with one colon", form)
		}
		ends, err := v.values(strings.Split(v.text, ":"))
		if err != nil {
			return err
		}
		options.Parameter, options.Low, options.High, options.Combination = v.name, ends[0], ends[1], in.combination
		solution, err := analysis.Solve(cmd.Context(), in.build, options)
		if err != nil {
			return err
		}
		if solution.Found {
			in.warnOfAnalysis(options.Inelastic, frame.Parameter{Name: v.name, Value: solution.Value})
		}
		if solution.Failed > 0 {
			in.warn([]frame.Problem{{Index: -1, Message: fmt.Sprintf("%d of the %d values tried have no answer; the first: %v", solution.Failed, solution.Samples, solution.FirstFailure)}})
		}
		return in.write(report.Solve{Model: in.model, Options: options, Solution: solution})
	})
}
