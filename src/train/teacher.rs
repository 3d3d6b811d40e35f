//! Distillation (Hinton, Vinyals and Dean, 2015): targets softened with the mean of other models' predictions.

use super::loss::Example;
use super::tape::Target;
use crate::model::Model;
use crate::model::meta::Meta;
use crate::nn::dense::Workspace;
use crate::parse::scores::{Labels, Scores, arcs_of};
use crate::tree::Sentence;

/// The share of each target that comes from the teachers.
const SHARE: f32 = 0.5;

fn blend(target: &mut Target, opinion: impl Iterator<Item = (usize, f32)>, share: f32) {
    let opinion: Vec<_> = opinion.filter(|&(_, p)| p > 0.003).collect();
    if let Some(gold) = target.first_mut() {
        gold.1 -= share * opinion.iter().map(|&(_, p)| p).sum::<f32>();
        target.extend(opinion.into_iter().map(|(class, p)| (class, share * p)));
    }
}

pub fn soften(teachers: &[Model], student: &Meta, sentences: &[Sentence], examples: &mut [Example]) {
    let (work, share) = (&mut Workspace::default(), SHARE / teachers.len() as f32);
    for teacher in teachers {
        let label_ids: Vec<_> = teacher.meta.labels.iter().map(|label| student.label_id(label)).collect();
        for ((encoded, sentence), example) in teacher.encode(sentences, work).iter().zip(sentences).zip(&mut *examples)
        {
            let (mut scores, heads) = (Scores::new(teacher, encoded, work), sentence.heads());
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
