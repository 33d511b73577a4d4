package analyze

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"herding/internal/base/files"

	"gopkg.in/yaml.v3"
)

// A mapping is part of a starter's YAML file that is being adapted. Editing
// the file's tree keeps its comments and its layout.
type mapping struct{ *yaml.Node }

// adapt returns a starter's file after an edit.
func adapt(starter files.Set, file string, edit func(source []byte, top mapping) error) ([]byte, error) {
	source := starter[file]
	var document yaml.Node
	if err := yaml.Unmarshal(source, &document); err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	if err := edit(source, mapping{document.Content[0]}); err != nil {
		return nil, err
	}
	var text bytes.Buffer
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	err := errors.Join(encoder.Encode(&document), encoder.Close())
	return text.Bytes(), err
}

func (m mapping) index(key string) int {
	for i := 0; i < len(m.Content); i += 2 {
		if m.Content[i].Value == key {
			return i
		}
	}
	return -1
}

// get returns the value of a key, which is empty if there is none.
func (m mapping) get(key string) mapping {
	i := m.index(key)
	if i < 0 {
		return mapping{&yaml.Node{}}
	}
	if value := m.Content[i+1]; value.Alias == nil {
		return mapping{value}
	}
	return mapping{m.Content[i+1].Alias}
}

// set replaces or adds a key; its value stands on one line.
func (m mapping) set(key string, value any) {
	var name, node yaml.Node
	name.SetString(key)
	_ = node.Encode(value) // numbers, text and lists of them always encode
	if node.Kind != yaml.ScalarNode {
		node.Style = yaml.FlowStyle
	}
	if i := m.index(key); i >= 0 {
		node.LineComment = m.Content[i+1].LineComment
		m.Content[i+1] = &node
	} else {
		m.Content = append(m.Content, &name, &node)
	}
}

func (m mapping) remove(keys ...string) {
	for _, key := range keys {
		if i := m.index(key); i >= 0 {
			m.Content = slices.Delete(m.Content, i, i+2)
		}
	}
}
