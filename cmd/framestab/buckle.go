package main

import (
	"cmp"
	"errors"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/internal/report"
	"github.com/spf13/cobra"
)

func newBuckleCommand() *cobra.Command {
	var (
		options            analysis.BuckleOptions
		result             report.Buckle
		sensitivity, stats bool
	)
	cmd := &cobra.Command{
		Use:   "buckle MODEL",
		Short: "Find the critical load factors, their modes and the effective lengths",
		Example: `  framestab buckle portal.toml --modes 3
  framestab buckle portal.toml --require 10 --format json
  framestab buckle portal.toml --inelastic --sensitivity`,
	}
	flags := cmd.Flags()
	flags.IntVar(&options.Modes, "modes", 0, "find the lowest `N` modes (default: the model's number, or 1)")
	flags.BoolVar(&options.Inelastic, "inelastic", false, "use the tangent stiffness where fy is given")
	flags.BoolVar(&sensitivity, "sensitivity", false, "add d factor / d parameter for every parameter")
	flags.Var((*factorFlag)(&result.Require), "require", "exit 1 unless every combination is proven stable up to this factor")
	flags.BoolVar(&result.All, "all", false, "list every combination and segment")
	flags.BoolVar(&result.Shapes, "shapes", false, "add the mode shapes to JSON")
	flags.BoolVar(&stats, "stats", false, "print each phase's time and the work done, to standard error")
	pictures := addPictures(cmd, "the modes")
	return readsModel(cmd, func(in *input) (err error) {
		if err := atLeastOne(cmd, "modes", options.Modes); err != nil {
			return err
		}
		options.Combination, result.Model = in.combination, in.model
		if result.Buckling, err = analysis.Buckle(cmd.Context(), in.model, options); err != nil {
			return err
		}
		in.warn(result.Warnings)
		// The report says so if the frame has fewer.
		in.model.Analysis.Modes = cmp.Or(options.Modes, in.model.Analysis.Modes)
		if sensitivity {
			result.Sensitivity, err = analysis.Sensitivity(cmd.Context(), in.build, analysis.SensitivityOptions{Combination: in.combination, Inelastic: options.Inelastic})
			if err != nil {
				return err
			}
		}
		if err = errors.Join(in.write(result), pictures.buckle(in, result, options.Inelastic)); err == nil && stats {
			err = in.writeStats(result.Stats)
		}
		if err == nil && !result.Passes() {
			err = errCheckFailed
		}
		return err
	})
}
