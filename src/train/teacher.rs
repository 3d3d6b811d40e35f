//! Distillation (Hinton, Vinyals and Dean, 2015): targets softened with other models' predictions.
//!
//! Those are our own models, run during training, or the large teacher, whose chances come with the trees it labelled.

use super::example::Example;
use super::inventory::{ORIGIN, is_distilled};
use super::tape::Target;
use crate::formats::misc;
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

/// Reads the large teacher's chances out of the trees that it labelled.
pub fn read_opinions(sentences: &mut [Sentence]) {
    for sentence in sentences.iter_mut().filter(|sentence| is_distilled(sentence)) {
        let words = sentence.tokens.len();
        for token in &mut sentence.tokens {
            misc::lift_opinion(token, words);
        }
    }
}

/// Puts `opinion` in the place of a target, unless the sentence has been varied so that its own class is not in it.
fn replace(target: &mut Target, opinion: Target) {
    if target.first().is_some_and(|&(own, _)| opinion.iter().any(|&(class, _)| class == own)) {
        let sum: f32 = opinion.iter().map(|&(_, p)| p).sum();
        *target = opinion.into_iter().map(|(class, p)| (class, p / sum)).collect();
    }
}

/// Makes the large teacher's chances the targets of a tree that it labelled.
pub fn take_opinions(sentence: &Sentence, student: &Meta, example: &mut Example) {
    for node in sentence.ids().filter(|_| is_distilled(sentence)) {
        let Some(opinion) = &sentence.token(node).confusion else { continue };
        replace(&mut example.heads[node], opinion.heads.iter().copied().filter(|&(head, _)| head != node).collect());
        let labels: Target =
            opinion.labels.iter().filter_map(|(label, p)| Some((student.label_id(label)?, *p))).collect();
        replace(&mut example.plain[node].label, labels.clone());
        replace(&mut example.lifted[node].label, labels);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::features;
    use crate::train::example::Numberer;
    use crate::tree::testing::tree;

    #[test]
    fn the_large_teachers_chances_are_the_targets_and_follow_their_words() {
        let model = crate::Parser::hindi().model;
        let mut sentence = tree("अरे/INJ/BLK/4/rad मीठा/JJ/-/3/nmod__adj आम/NN/NP/4/k1 गिरा/VM/VGF/0/main");
        sentence.set_comment(ORIGIN, "distilled, model-labelled");
        misc::read(sentence.token_mut(2), "Heads=1:0.2,3:0.6,4:0.2,9:0.5|Labels=nmod__adj:0.5,adv:0.5,odd:x");
        let mut sentences = [sentence];
        read_opinions(&mut sentences);
        let [mut sentence] = sentences;
        sentence.retain(|id, _| id != 1);
        let mut example =
            Numberer::new(&model.meta).example(&sentence, features(&model.vocabulary, &model.meta, &sentence));
        take_opinions(&sentence, &model.meta, &mut example);
        assert_eq!(example.heads[1..], [vec![(2, 0.75), (3, 0.25)], vec![(3, 1.0)], vec![(0, 1.0)]]);
        assert_eq!(
            example.plain[1].label,
            ["nmod__adj", "adv"].map(|label| (model.meta.label_id(label).unwrap(), 0.5))
        );
    }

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
