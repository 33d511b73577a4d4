package chart

// Line names a dash pattern. The zero value draws no line.
type Line string

// Marker names a symbol. The zero value draws none.
type Marker string

// Color names an ink. The zero value is black.
type Color string

// The valid names, in the order in which to hand them out.
var (
	Lines   = []Line{"solid", "dashed", "dotted", "dash-dotted", "long-dashed", "dash-dot-dot"}
	Markers = []Marker{"circle", "square", "triangle", "diamond", "cross", "plus", "dot"}
	Colors  = []Color{"black", "blue", "vermillion", "green", "purple", "orange", "sky", "grey"}
)
