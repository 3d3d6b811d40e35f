//! Nine transition systems behind one trait.

mod covington;
pub mod decode;
#[cfg(any(feature = "cli", feature = "wasm"))]
mod gold;
pub mod neural;
mod nivre;
mod planar;
mod stack;
mod state;

#[cfg(any(feature = "cli", feature = "wasm"))]
pub use gold::Gold;
pub use state::{Action, State};

/// The most actions that any system has.
pub const MAX_ACTIONS: usize = 5;

/// The rules of a transition system. The defaults suit one that links the stack's top and the next word.
pub trait System: Sync {
    /// In the order of a trained oracle's outputs, which is part of the model format.
    fn actions(&self) -> &'static [Action];

    /// Whether it builds projective trees only, and so is trained on lifted ones.
    fn is_projective(&self) -> bool;

    /// The system's own precondition; [`System::allows`] adds those that all share.
    fn permits(&self, state: &State, action: Action) -> bool;

    /// Moves nodes between the lists; [`System::apply`] adds the arc.
    fn rearrange(&self, state: &mut State, action: Action);

    /// The training oracle: the next action towards `gold`.
    #[cfg(any(feature = "cli", feature = "wasm"))]
    fn oracle(&self, state: &State, gold: &Gold) -> Action;

    /// The left and right candidates for an arc, then two nodes of context.
    fn focus(&self, state: &State) -> [Option<usize>; 4] {
        [state.top(0), state.next(0), state.top(1), state.next(1)]
    }

    fn is_final(&self, state: &State) -> bool {
        state.buffer.is_empty()
    }

    /// The head and dependent that `action` would link.
    fn arc(&self, state: &State, action: Action) -> Option<(usize, usize)> {
        let [left, right, ..] = self.focus(state);
        match action {
            Action::LeftArc => right.zip(left),
            Action::RightArc => left.zip(right),
            _ => None,
        }
    }

    fn allows(&self, state: &State, action: Action) -> bool {
        let shared = match action {
            Action::LeftArc | Action::RightArc => {
                self.arc(state, action).is_some_and(|(head, dependent)| state.can_link(head, dependent))
            }
            Action::Shift => !state.buffer.is_empty(),
            _ => self.actions().contains(&action),
        };
        shared && self.permits(state, action)
    }

    fn apply(&self, state: &mut State, action: Action) {
        if let Some((head, dependent)) = self.arc(state, action) {
            state.heads[dependent] = Some(head);
            state.dependents[head] += 1;
        }
        self.rearrange(state, action);
        state.last = Some(action);
    }

    /// The arc action that `gold` asks for between the two candidates, if any.
    #[cfg(any(feature = "cli", feature = "wasm"))]
    fn gold_arc(&self, state: &State, gold: &Gold) -> Option<Action> {
        [Action::LeftArc, Action::RightArc]
            .into_iter()
            .find(|&action| self.arc(state, action).is_some_and(|(head, dependent)| gold.lacks(state, head, dependent)))
    }

    /// Follows the training oracle, showing `visit` each state and its action. Returns whether that built `gold`.
    #[cfg(feature = "cli")]
    fn derive(&self, gold: &Gold, visit: &mut dyn FnMut(&State, Action)) -> bool {
        let mut state = State::new(gold.heads.len() - 1);
        while !self.is_final(&state) {
            let action = self.oracle(&state, gold);
            if !self.allows(&state, action) {
                return false;
            }
            visit(&state, action);
            self.apply(&mut state, action);
        }
        (1..gold.heads.len()).all(|node| state.heads[node] == Some(gold.heads[node]))
    }
}

named_enum! {
    /// Every parser, under its name in `--parser`.
    ///
    /// The order matters. The network's transition heads, and the keys of a model's stored tuning, are in it.
    pub enum ParserName ("parser") {
        Graph = "graph",
        ArcEager = "arc-eager",
        ArcStandard = "arc-standard",
        CovingtonProjective = "covington-projective",
        Covington = "covington",
        Planar = "planar",
        TwoPlanar = "two-planar",
        StackProjective = "stack-projective",
        StackEager = "stack-eager",
        StackLazy = "stack-lazy",
        Constraint = "constraint",
        Ensemble = "ensemble",
    }
}

impl ParserName {
    pub fn system(self) -> Option<&'static dyn System> {
        Some(match self {
            Self::ArcEager => &nivre::ArcEager,
            Self::ArcStandard => &nivre::ArcStandard,
            Self::CovingtonProjective => &covington::Projective,
            Self::Covington => &covington::NonProjective,
            Self::Planar => &planar::Planar { two: false },
            Self::TwoPlanar => &planar::Planar { two: true },
            Self::StackProjective => &stack::Stack::Projective,
            Self::StackEager => &stack::Stack::Eager,
            Self::StackLazy => &stack::Stack::Lazy,
            Self::Graph | Self::Constraint | Self::Ensemble => return None,
        })
    }

    #[cfg(any(feature = "cli", feature = "wasm"))]
    pub fn systems() -> impl Iterator<Item = (Self, &'static dyn System)> {
        Self::ALL.iter().filter_map(|&name| Some((name, name.system()?)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::{lift, shape};

    #[test]
    fn the_network_has_a_head_of_the_right_size_for_each_system() {
        let systems: Vec<_> =
            ParserName::systems().map(|(name, system)| (name.name(), system.actions().len())).collect();
        assert_eq!(systems, crate::model::layout::TRANSITION_HEADS);
    }

    #[test]
    fn each_oracle_rebuilds_every_tree_in_its_class() {
        let mut rng = fastrand::Rng::with_seed(3);
        for round in 0..3000 {
            let any = shape::random_tree(&mut rng, 1 + round % 11);
            let projective = lift::lift(&any, &any, lift::Encoding::Head).0;
            for heads in [&any, &projective] {
                let gold = Gold::new(heads);
                for (name, system) in ParserName::systems() {
                    let in_class = match name {
                        ParserName::TwoPlanar => gold.planes.is_some(),
                        _ => !system.is_projective() || *heads == projective,
                    };
                    assert_eq!(system.derive(&gold, &mut |_, _| {}), in_class, "{name} on {heads:?}");
                }
            }
        }
    }

    #[test]
    fn any_allowed_actions_end_without_a_cycle_or_second_root() {
        let mut rng = fastrand::Rng::with_seed(4);
        for (name, system) in ParserName::systems() {
            for round in 0..500 {
                let mut state = State::new(1 + round % 9);
                while !system.is_final(&state) {
                    let allowed: Vec<_> = system.actions().iter().filter(|&&a| system.allows(&state, a)).collect();
                    system.apply(&mut state, **rng.choice(&allowed).unwrap_or_else(|| panic!("{name} is stuck")));
                }
                let heads: Vec<_> = state.heads.iter().map(|head| head.unwrap_or(0)).collect();
                assert!(state.dependents[0] <= 1 && (1..heads.len()).all(|node| shape::dominates(&heads, 0, node)));
            }
        }
    }

    #[test]
    fn the_lazy_oracle_swaps_less_than_the_eager_one() {
        let gold = Gold::new(&[0, 2, 0, 4, 2, 6, 1]);
        let swaps = |name: ParserName| {
            let mut swaps = 0;
            name.system().unwrap().derive(&gold, &mut |_, action| swaps += usize::from(action == Action::Swap));
            swaps
        };
        assert!(swaps(ParserName::StackLazy) < swaps(ParserName::StackEager));
    }
}
