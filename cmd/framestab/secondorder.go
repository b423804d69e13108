package main

import (
	"errors"
	"fmt"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/internal/report"
	"github.com/spf13/cobra"
)

const maxStations = 1000

func newSecondOrderCommand() *cobra.Command {
	var (
		options analysis.SecondOrderOptions
		result  report.SecondOrder
		stats   bool
	)
	cmd := &cobra.Command{
		Use:   "second-order MODEL",
		Short: "Find the moments and deflections of the imperfect frame under load",
		Example: `  framestab second-order portal.toml
  framestab second-order portal.toml --path 20 --format csv`,
	}
	flags := cmd.Flags()
	flags.BoolVar(&options.FirstOrder, "first-order", false, "give the linear answer alone")
	flags.IntVar(&options.Path, "path", 0, "raise the load towards the critical one in `N` steps")
	flags.IntVar(&result.Stations, "stations", 8, "divide each segment into `N` intervals in JSON and CSV")
	flags.BoolVar(&result.All, "all", false, "list every combination and row")
	flags.BoolVar(&stats, "stats", false, "print each phase's time and the work done, to standard error")
	pictures := addPictures(cmd, "the moments, the deflected shape and the path")
	return readsModel(cmd, func(in *input) (err error) {
		if err := atLeastOne(cmd, "path", options.Path); err != nil {
			return err
		}
		if result.Stations < 1 || result.Stations > maxStations {
			return fmt.Errorf("--stations: it must be from 1 to %d, not %d", maxStations, result.Stations)
		}
		options.Combination, result.Model = in.combination, in.model
		if result.Response, err = analysis.SecondOrder(cmd.Context(), in.model, options); err != nil {
			return err
		}
		in.warn(result.Warnings)
		if err = errors.Join(in.write(result), pictures.secondOrder(in, result, options.FirstOrder)); err == nil && stats {
			err = in.writeStats(result.Stats)
		}
		return err
	})
}
