//! Distillation (Hinton, Vinyals and Dean, 2015): targets softened with the mean of other models' predictions.

use super::inventory::ORIGIN;
use super::loss::Example;
use super::tape::Target;
use crate::model::Model;
use crate::model::layers::dense::Workspace;
use crate::model::meta::Meta;
use crate::parse::scores::{Labels, Scores, arcs_of};
use crate::tree::Sentence;

/// The share of each target that comes from the teachers: in a sentence as annotated, and in one with swapped words.
const SHARES: [f32; 2] = [0.5, 0.9];

fn blend(target: &mut Target, opinion: impl Iterator<Item = (usize, f32)>, share: f32) {
    let opinion: Vec<_> = opinion.filter(|&(_, p)| p > 0.003).collect();
    if let Some(gold) = target.first_mut() {
        gold.1 -= share * opinion.iter().map(|&(_, p)| p).sum::<f32>();
        target.extend(opinion.into_iter().map(|(class, p)| (class, share * p)));
    }
}

pub fn soften(teachers: &[Model], student: &Meta, sentences: &[Sentence], swapped: &[bool], examples: &mut [Example]) {
    let work = &mut Workspace::default();
    // A generated tree may show the very construction that the teachers get wrong, so it keeps its own targets.
    let taught: Vec<_> = (0..sentences.len()).filter(|&index| sentences[index].comment(ORIGIN).is_none()).collect();
    for teacher in teachers {
        let label_ids: Vec<_> = teacher.meta.labels.iter().map(|label| student.label_id(label)).collect();
        for (encoded, &index) in teacher.encode(taught.iter().map(|&index| &sentences[index]), work).iter().zip(&taught)
        {
            let example = &mut examples[index];
            let share = SHARES[usize::from(swapped[index])] / teachers.len() as f32;
            let (mut scores, heads) = (Scores::new(teacher, encoded, work), sentences[index].heads());
            scores.prepare_labels(Labels::Plain, arcs_of(&heads));
            for (head, node) in arcs_of(&heads) {
                blend(&mut example.heads[node], scores.arcs.row(node).iter().copied().enumerate(), share);
                let labels = &scores.labels(Labels::Plain, head, node).probabilities;
                let opinion = || label_ids.iter().zip(labels).filter_map(|(id, &p)| Some(((*id)?, p)));
                // A lifted arc has another head and a mark, which the teacher's plain labels do not describe.
                let is_plain = |arc: &(usize, Target)| {
                    arc.0 == head && arc.1.first().is_some_and(|gold| gold.0 < student.labels.len())
                };
                for arc in example.labels.iter_mut().map(|arcs| &mut arcs[node]).filter(|arc| is_plain(arc)) {
                    blend(&mut arc.1, opinion(), share);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::loss::Numberer;
    use super::*;
    use crate::model::features;
    use crate::tree::testing::tree;

    #[test]
    fn teachers_take_half_of_a_target_more_after_a_swap_and_none_of_a_generated_one() {
        let teachers = [crate::Parser::hindi().model];
        let (model, mislabelled) = (&teachers[0], tree("मीरा/NNP/NP/3/k5 ने/PSP/-/1/lwg__psp गाया/VM/VGF/0/main"));
        let mut sentences = [(); 3].map(|()| mislabelled.clone());
        sentences[2].set_comment(ORIGIN, "generated");
        let example =
            |sentence| Numberer::new(&model.meta).example(sentence, features(&model.vocabulary, &model.meta, sentence));
        let mut examples = sentences.each_ref().map(example);
        soften(&teachers, &model.meta, &sentences, &[false, true, false], &mut examples);
        let tenths = |label| {
            examples.each_ref().map(|example| {
                let shares = example.labels[0][1].1.iter().filter(|class| model.meta.labels[class.0] == label);
                (10.0 * shares.map(|class| class.1).sum::<f32>()).round() as u8
            })
        };
        assert_eq!([tenths("k5"), tenths("k1")], [[5, 1, 10], [5, 9, 0]]);
    }
}
