//! Starting from a trained model's weights. Words, tags and labels are matched by name, since their numbers differ.

use super::tape::{Affine, Param};
use super::weights::Weights;
use crate::error::Result;
use crate::model::Model;
use crate::model::file::Sections;
use crate::model::layout::Layout;
use crate::model::matrix::Matrix;
use crate::model::meta::{Meta, Shape};
use crate::model::vocabulary::{RESERVED, Vocabulary};
use crate::tree::lift::Mark;

/// The model being fine-tuned.
pub struct Parent {
    sections: Sections,
    model: Model,
}

/// A mark with its labels' names in place of their numbers.
#[derive(PartialEq)]
struct NamedMark<'a> {
    label: Option<&'a String>,
    lifted: bool,
    head_label: Option<Option<&'a String>>,
    on_path: bool,
}

fn named_marks(meta: &Meta) -> Vec<NamedMark<'_>> {
    let named = |mark: &Mark| NamedMark {
        label: meta.labels.get(mark.label),
        lifted: mark.lifted,
        head_label: mark.head_label.map(|label| meta.labels.get(label)),
        on_path: mark.on_path,
    };
    meta.marks.iter().map(named).collect()
}

/// Whether the layer has one output for each tag, label or mark.
fn is_output_layer(name: &str) -> bool {
    name.starts_with("tag.") || name.starts_with("labels.out") || name.starts_with("marks.out")
}

impl Parent {
    pub fn read(sections: Sections) -> Result<Self> {
        let model = Model::read(&sections)?;
        Ok(Self { sections, model })
    }

    pub fn shape(&self) -> Shape {
        self.model.meta.shape
    }

    /// Overwrites the new model's `weights` wherever the parent has their counterpart.
    pub fn copy_into(
        &self,
        weights: &mut Weights,
        layout: &Layout<Param, Affine>,
        meta: &Meta,
        vocabulary: &Vocabulary,
    ) {
        weights.import(&self.sections, is_output_layer);
        self.copy_words(&mut weights.values[layout.words.0], vocabulary);

        let parent = &self.model.meta;
        let [plain, lifted] = &layout.labellers;
        self.copy_outputs(weights, "labels.out", plain.out, &meta.labels, &parent.labels);
        self.copy_outputs(weights, "marks.out", lifted.out, &named_marks(meta), &named_marks(parent));
        for (column, &layer) in meta.columns.iter().zip(&layout.columns) {
            if let Some(theirs) = parent.columns.iter().find(|theirs| theirs.name == column.name) {
                self.copy_outputs(weights, &format!("tag.{}", column.name), layer, &column.values, &theirs.values);
            }
        }
    }

    fn copy_words(&self, table: &mut Matrix, vocabulary: &Vocabulary) {
        let inherited = self.model.network.words.to_matrix();
        let their_ids = vocabulary.words.iter().map(|word| self.model.vocabulary.id(&vocabulary.key(word)));
        for (row, from) in (0..RESERVED).chain(their_ids).enumerate() {
            table.row_mut(row).copy_from_slice(inherited.row(from));
        }
    }

    /// Copies the outputs of the layer `name` for the classes that are both `ours` and `theirs`.
    fn copy_outputs<T: PartialEq>(&self, weights: &mut Weights, name: &str, layer: Affine, ours: &[T], theirs: &[T]) {
        let inputs = weights.values[layer.weights.0].rows();
        let Ok(tensor) = self.sections.tensor(name, theirs.len(), inputs) else { return };
        let Ok(biases) = self.sections.floats(&format!("{name}.bias"), theirs.len()) else { return };
        let inherited = tensor.to_matrix();
        for (to, class) in ours.iter().enumerate() {
            let Some(from) = theirs.iter().position(|other| other == class) else { continue };
            for input in 0..inputs {
                weights.values[layer.weights.0].row_mut(input)[to] = inherited.row(from)[input];
            }
            weights.values[layer.bias.0].data[to] = biases[from];
        }
    }
}
