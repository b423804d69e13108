package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/report"
	"github.com/framestab/framestab/internal/spelling"
	"github.com/spf13/cobra"
)

type sweepFlags struct {
	vary, segments []string
	shard          string
	inelastic      bool
}

func newSweepCommand() *cobra.Command {
	var flags sweepFlags
	cmd := &cobra.Command{
		Use:   "sweep MODEL --vary NAME=FROM:TO:COUNT [--vary NAME=a,b,c]",
		Short: "Find the critical factor over a grid of parameter values",
		Example: `  framestab sweep cases/bent-frame.toml --vary Sa=0:4:21 --vary Sc=0,2,inf
  framestab sweep cases/bent-frame.toml --vary Sa=0:4:1000 --k left:1 --shard 2/8 --format csv`,
	}
	cmd.Flags().StringArrayVar(&flags.vary, "vary", nil, "a parameter's values, as `NAME=FROM:TO:COUNT` or NAME=a,b,c; the last given changes fastest")
	cmd.Flags().StringSliceVar(&flags.segments, "k", nil, "add the K of a `MEMBER`'s segments, or with MEMBER:N of its Nth")
	cmd.Flags().StringVar(&flags.shard, "shard", "", "run part `I/N` of the grid, I from 1 to N")
	cmd.Flags().BoolVar(&flags.inelastic, "inelastic", false, "use the tangent stiffness where fy is given")
	pictures := addPictures(cmd, "the factor, or K, against the first parameter")
	return readsModel(cmd, func(in *input) error {
		options, names, err := flags.options(in)
		if err != nil {
			return err
		}
		first, end, err := options.Range()
		if err != nil {
			return err
		}
		in.warnOfAnalysis(options.Inelastic)
		study, bar, failed := report.Sweep{Model: in.model, Axes: options.Axes, Segments: names}, newProgress(cmd, end-first), 0
		chart := pictures.startSweep(options, study)
		err = study.Stream(bar.above(cmd.OutOrStdout()), in.format, in.warnings, func(emit func(analysis.SweepPoint) error) error {
			defer bar.clear()
			return analysis.Sweep(cmd.Context(), in.build, options, func(p analysis.SweepPoint) error {
				if bar.show(p.Index - first + 1); p.Err != nil {
					failed++
				}
				chart.add(p)
				return emit(p)
			})
		})
		if failed > 0 {
			in.warn([]frame.Problem{{Index: -1, Message: fmt.Sprintf("rows with no answer: %d; each gives its reason", failed)}})
		}
		return errors.Join(err, chart.finish(in, err == nil))
	})
}

// options also returns the names of the segments whose K is wanted.
func (f *sweepFlags) options(in *input) (o analysis.SweepOptions, names []string, err error) {
	o = analysis.SweepOptions{Combination: in.combination, Inelastic: f.inelastic}
	for _, argument := range f.vary {
		axis, err := parseAxis(in, argument)
		if err != nil {
			return o, nil, err
		}
		o.Axes = append(o.Axes, axis)
	}
	if f.shard != "" {
		part, parts, _ := strings.Cut(f.shard, "/")
		if o.Shard, err = strconv.Atoi(part); err == nil {
			o.Shards, err = strconv.Atoi(parts)
		}
		if err != nil || o.Shards == 0 {
			return o, nil, fmt.Errorf("--shard: write I/N, such as 2/8, not %s", spelling.Quote(f.shard))
		}
	}
	for _, argument := range f.segments {
		segments, labels, err := findSegments(in.model, argument)
		if err != nil {
			return o, nil, err
		}
		for i, segment := range segments {
			if !slices.Contains(o.Segments, segment) {
				o.Segments, names = append(o.Segments, segment), append(names, labels[i])
			}
		}
	}
	return o, names, nil
}

func parseAxis(in *input, argument string) (axis analysis.Axis, err error) {
	const form = "NAME=FROM:TO:COUNT or NAME=a,b,c"
	v, err := in.variation(argument, form)
	if err != nil {
		return axis, err
	}
	axis.Name = v.name
	parts := strings.Split(v.text, ":")
	if len(parts) == 1 {
		axis.Values, err = v.values(splitList(v.text))
		return axis, err
	}
	if axis.Count, err = strconv.Atoi(strings.TrimSpace(parts[len(parts)-1])); err != nil || len(parts) != 3 {
		return axis, fmt.Errorf("--vary: write %s, with a whole COUNT up to %d, not %s", form, analysis.MaxSweepPoints, spelling.Quote(argument))
	}
	ends, err := v.values(parts[:2])
	if err == nil {
		axis.From, axis.To = ends[0], ends[1]
	}
	return axis, err
}

// findSegments resolves MEMBER or MEMBER:N.
func findSegments(m *frame.Model, argument string) (segments []int, labels []string, err error) {
	first, known := 0, []string(nil)
	for _, member := range m.Members {
		count := len(member.Nodes) - 1
		for i := range count {
			label := fmt.Sprintf("%s:%d", member.Name, i+1)
			if count == 1 && argument == member.Name {
				label = member.Name
			}
			if known = append(known, label); argument == member.Name || argument == label {
				segments, labels = append(segments, first+i), append(labels, label)
			}
		}
		first += count
	}
	if len(segments) == 0 {
		err = fmt.Errorf("--k: unknown member or segment %s%s", spelling.Quote(argument), spelling.Advice(argument, slices.Values(known)))
	}
	return segments, labels, err
}
