package main

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/frame/modelfile"
	"github.com/framestab/framestab/internal/report"
	"github.com/framestab/framestab/internal/spelling"
	"github.com/spf13/cobra"
)

// modelFlags are those of every command that reads a model.
type modelFlags struct {
	set                       []string
	combination, shear, axial string
	format                    report.Format
}

// input is a model file with the command line applied.
type input struct {
	*modelFlags
	cmd *cobra.Command
	// path is "-" for standard input.
	path       string
	file       *modelfile.File
	parameters []frame.Parameter
	model      *frame.Model
	// warnings holds those given so far, and reading is the time that the file took.
	warnings []string
	reading  time.Duration
}

// readsModel makes cmd take a MODEL and the common flags, and run with it.
func readsModel(cmd *cobra.Command, run func(in *input) error) *cobra.Command {
	flags := &modelFlags{}
	cmd.Flags().StringArrayVar(&flags.set, "set", nil, "give a parameter another value, as `NAME=VALUE`; repeatable")
	cmd.Flags().StringVar(&flags.combination, "combination", "", "run only the combination of this `NAME`")
	addShear(cmd, &flags.shear, "the shear theory, in place of the model's")
	addChoice(cmd, &flags.axial, "axial", "whether members stretch, in place of the model's setting", "elastic", "rigid")
	addFormat(cmd, &flags.format)
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if len(args) != 1 {
			return fmt.Errorf("give one model file, or - for standard input; see '%s --help'", cmd.CommandPath())
		}
		return nil
	}
	cmd.ValidArgsFunction = cobra.FixedCompletions([]string{"toml"}, cobra.ShellCompDirectiveFilterFileExt)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		in := &input{modelFlags: flags, cmd: cmd, path: args[0]}
		if err := in.read(); err != nil {
			return err
		}
		for _, warning := range in.file.Warnings() {
			in.say(warning.Error())
		}
		in.warn(in.model.Warnings())
		return run(in)
	}
	return cmd
}

// name is what messages and reports call the model's file.
func (in *input) name() string {
	if in.path == "-" {
		return "standard input"
	}
	return in.path
}

func (in *input) read() (err error) {
	start := time.Now()
	if in.path == "-" {
		in.file, err = modelfile.Read(in.name(), in.cmd.InOrStdin())
	} else {
		in.file, err = modelfile.Open(in.path)
	}
	if err != nil {
		return err
	}
	for _, assignment := range in.set {
		name, text, ok := strings.Cut(assignment, "=")
		if name = strings.TrimSpace(name); !ok {
			return fmt.Errorf("--set: write NAME=VALUE, not %s", spelling.Quote(assignment))
		}
		value, err := in.file.Value(name, text)
		if err != nil {
			return fmt.Errorf("--set %s: %w", spelling.Quote(assignment), err)
		}
		in.parameters = append(in.parameters, frame.Parameter{Name: name, Value: value})
	}
	in.model, err = in.build()
	in.reading = time.Since(start)
	return err
}

// build is the model's [analysis.Builder].
func (in *input) build(set ...frame.Parameter) (*frame.Model, error) {
	if len(in.parameters) > 0 {
		set = slices.Concat(in.parameters, set)
	}
	m, err := in.file.Model(set...)
	if err == nil && in.shear != "" {
		m.Analysis.Shear, err = element.ParseTheory(in.shear)
	}
	if err == nil && in.axial != "" {
		m.Analysis.AxialRigid = in.axial == "rigid"
	}
	return m, err
}

func (in *input) warn(problems []frame.Problem) {
	for _, p := range problems {
		in.say(in.file.Locate(p))
	}
}

func (in *input) say(warning string) {
	in.warnings = append(in.warnings, warning)
	fmt.Fprintln(in.cmd.ErrOrStderr(), "warning:", report.Printable(warning))
}

// write sends a result to standard output.
func (in *input) write(r report.Result) error {
	return report.Write(in.cmd.OutOrStdout(), in.format, r, in.warnings)
}

func (in *input) writeStats(stats analysis.Stats) error {
	stats.Phases = append([]analysis.Phase{{Name: "read the file", Time: in.reading}}, stats.Phases...)
	return report.WriteStats(in.cmd.ErrOrStderr(), stats)
}
