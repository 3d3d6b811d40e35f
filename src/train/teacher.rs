//! Distillation (Hinton, Vinyals and Dean, 2015): targets softened with the mean of other models' predictions.

use super::example::Example;
use super::inventory::ORIGIN;
use super::tape::Target;
use crate::model::Model;
use crate::model::layers::dense::Workspace;
use crate::model::meta::Meta;
use crate::parse::scores::{Labels, Scores, arcs_of};
use crate::tree::Sentence;

/// The share of each target that comes from the teachers: in a sentence as annotated, and in one with swapped words.
const SHARE: f32 = 0.5;
const SWAPPED_SHARE: f32 = 0.9;
/// A class that a teacher finds no likelier than this stays out of the target.
const NEGLIGIBLE: f32 = 0.003;

/// Moves `share` of the target from its gold class, which comes first, to the classes of `opinion`.
fn blend(target: &mut Target, opinion: impl Iterator<Item = (usize, f32)>, share: f32) {
    let Some((_, gold_share)) = target.first_mut() else { return };
    let opinion: Vec<_> = opinion.filter(|&(_, p)| p > NEGLIGIBLE).collect();
    *gold_share -= share * opinion.iter().map(|&(_, p)| p).sum::<f32>();
    target.extend(opinion.into_iter().map(|(class, p)| (class, share * p)));
}

/// Blends one teacher's `scores` into `example`. `label_ids` has the student's number for each of the teacher's labels.
fn teach(example: &mut Example, scores: &mut Scores, student: &Meta, label_ids: &[Option<usize>], share: f32) {
    let heads: Vec<_> = example.plain.iter().map(|arc| arc.head).collect();
    scores.prepare_labels(Labels::Plain, arcs_of(&heads));
    for (head, node) in arcs_of(&heads) {
        blend(&mut example.heads[node], scores.arcs.row(node).iter().copied().enumerate(), share);
        let probabilities = &scores.labels(Labels::Plain, head, node).probabilities;
        for arc in [&mut example.plain[node], &mut example.lifted[node]] {
            // A lifted arc has another head and a mark, which the teacher's plain labels do not describe.
            let has_plain_label = arc.label.first().is_some_and(|&(gold, _)| gold < student.labels.len());
            if arc.head == head && has_plain_label {
                let opinion = label_ids.iter().zip(probabilities).filter_map(|(&id, &p)| Some((id?, p)));
                blend(&mut arc.label, opinion, share);
            }
        }
    }
}

/// `swapped` and `examples` have one entry for each of `sentences`.
pub fn soften(teachers: &[Model], student: &Meta, sentences: &[Sentence], swapped: &[bool], examples: &mut [Example]) {
    let work = &mut Workspace::default();
    // A generated tree may show the very construction that the teachers get wrong, so it keeps its own targets.
    let taught: Vec<_> = (0..sentences.len()).filter(|&index| sentences[index].comment(ORIGIN).is_none()).collect();
    for teacher in teachers {
        let label_ids: Vec<_> = teacher.meta.labels.iter().map(|label| student.label_id(label)).collect();
        let encodings = teacher.encode(taught.iter().map(|&index| &sentences[index]), work);
        for (encoded, &index) in encodings.iter().zip(&taught) {
            let share = if swapped[index] { SWAPPED_SHARE } else { SHARE };
            let scores = &mut Scores::new(teacher, encoded, work);
            teach(&mut examples[index], scores, student, &label_ids, share / teachers.len() as f32);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::features;
    use crate::train::example::Numberer;
    use crate::tree::testing::tree;

    #[test]
    fn teachers_take_half_of_a_target_more_after_a_swap_and_none_of_a_generated_one() {
        let teachers = [crate::Parser::hindi().model];
        let model = &teachers[0];
        let mislabelled = tree("मीरा/NNP/NP/3/k5 ने/PSP/-/1/lwg__psp गाया/VM/VGF/0/main");
        let mut sentences = [mislabelled.clone(), mislabelled.clone(), mislabelled];
        sentences[2].set_comment(ORIGIN, "generated");
        let example =
            |sentence| Numberer::new(&model.meta).example(sentence, features(&model.vocabulary, &model.meta, sentence));
        let mut examples = sentences.each_ref().map(example);
        soften(&teachers, &model.meta, &sentences, &[false, true, false], &mut examples);
        let tenths = |label| {
            examples.each_ref().map(|example| {
                let shares = example.plain[1].label.iter().filter(|&&(class, _)| model.meta.labels[class] == label);
                (10.0 * shares.map(|(_, share)| share).sum::<f32>()).round() as u8
            })
        };
        assert_eq!([tenths("k5"), tenths("k1")], [[5, 1, 10], [5, 9, 0]]);
    }
}
