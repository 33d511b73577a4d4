package claims

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"math"
	"slices"
	"strconv"

	"herding/internal/base/phrase"
	"herding/internal/base/yamlfile"
	"herding/internal/science/portable"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// Tables returns the tables of an experiment.
type Tables func(experiment string) (table.Set, error)

// A Measure is arithmetic on values from tables. Errors are carried through it
// to first order, as if they were independent.
type Measure struct {
	term
	line        int
	experiments []string
}

type term func(Tables) (stats.Estimate, error)

// Take evaluates the measure. With an error it is undefined.
func (m Measure) Take(tables Tables) (stats.Estimate, error) {
	e, err := m.term(tables)
	if err != nil {
		return stats.Undefined, yamlfile.Problem{File: File, Line: m.line, Text: err.Error()}
	}
	return e, nil
}

// readMeasure borrows Go's parser for the usual notation of arithmetic.
func readMeasure(n yamlfile.Node) Measure {
	m := Measure{line: n.Line()}
	expression, err := parser.ParseExpr(n.Text("0"))
	if err == nil {
		m.term, err = m.compile(expression)
	}
	if err != nil {
		n.Problemf("%s: %v", n.Key(), err)
	}
	return m
}

func (m *Measure) compile(expression ast.Expr) (term, error) {
	switch e := expression.(type) {
	case *ast.ParenExpr:
		return m.compile(e.X)
	case *ast.BasicLit:
		if x, err := strconv.ParseFloat(e.Value, 64); err == nil {
			return func(Tables) (stats.Estimate, error) { return stats.Estimate{Value: x}, nil }, nil
		}
	case *ast.BinaryExpr:
		if operate, ok := operators[e.Op]; ok {
			return m.compileOperation(operate, e.X, e.Y)
		}
	case *ast.CallExpr:
		if function, ok := e.Fun.(*ast.Ident); ok {
			return m.compileCall(function.Name, e.Args)
		}
	}
	return nil, fmt.Errorf("what begins at character %d cannot stand here; use numbers, + - * / and functions", expression.Pos())
}

func (m *Measure) compileOperation(operate func(a, b stats.Estimate) stats.Estimate, x, y ast.Expr) (term, error) {
	left, leftErr := m.compile(x)
	right, rightErr := m.compile(y)
	return func(tables Tables) (stats.Estimate, error) {
		a, errA := left(tables)
		b, errB := right(tables)
		return operate(a, b), cmp.Or(errA, errB)
	}, cmp.Or(leftErr, rightErr)
}

func (m *Measure) compileCall(name string, args []ast.Expr) (term, error) {
	if apply, ok := functions[name]; ok {
		if len(args) != 1 {
			return nil, fmt.Errorf("%s takes one argument", name)
		}
		inner, err := m.compile(args[0])
		return func(tables Tables) (stats.Estimate, error) {
			e, err := inner(tables)
			return apply(e), err
		}, err
	}
	r, ok := readings[name]
	if !ok {
		known := slices.Concat(slices.Sorted(maps.Keys(readings)), slices.Sorted(maps.Keys(functions)))
		return nil, fmt.Errorf("unknown function %q; %s", name, phrase.Suggest(name, known))
	}
	words, err := literals(args)
	if wanted := r.experiments + r.words; err != nil || len(words) < wanted || len(words) > wanted && !r.more {
		return nil, fmt.Errorf("write it as %s", r.example)
	}
	m.experiments = append(m.experiments, words[:r.experiments]...)
	return func(tables Tables) (stats.Estimate, error) { return r.from(tables, words) }, nil
}

// literals returns arguments that are quoted words or numbers.
func literals(args []ast.Expr) (words []string, err error) {
	for _, arg := range args {
		literal, ok := arg.(*ast.BasicLit)
		if !ok {
			return nil, errors.New("not a literal")
		}
		word, err := strconv.Unquote(literal.Value)
		if err != nil {
			word = literal.Value
		}
		words = append(words, word)
	}
	return words, nil
}

var operators = map[token.Token]func(a, b stats.Estimate) stats.Estimate{
	token.ADD: func(a, b stats.Estimate) stats.Estimate { return combined(a.Value+b.Value, a.Error, b.Error) },
	token.SUB: func(a, b stats.Estimate) stats.Estimate { return combined(a.Value-b.Value, a.Error, b.Error) },
	token.MUL: func(a, b stats.Estimate) stats.Estimate {
		return combined(a.Value*b.Value, a.Error*b.Value, b.Error*a.Value)
	},
	token.QUO: func(a, b stats.Estimate) stats.Estimate {
		return combined(a.Value/b.Value, a.Error/b.Value, b.Error*a.Value/(b.Value*b.Value))
	},
}

func combined(value, errorA, errorB float64) stats.Estimate {
	return stats.Estimate{Value: value, Error: math.Sqrt(float64(errorA*errorA) + float64(errorB*errorB))}
}

var functions = map[string]func(stats.Estimate) stats.Estimate{
	"exact": func(e stats.Estimate) stats.Estimate { return stats.Estimate{Value: e.Value} },
	"abs":   func(e stats.Estimate) stats.Estimate { return combined(math.Abs(e.Value), e.Error, 0) },
	"log":   func(e stats.Estimate) stats.Estimate { return combined(portable.Log(e.Value), e.Error/e.Value, 0) },
}
