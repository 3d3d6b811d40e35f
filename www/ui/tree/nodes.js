// From a parsed sentence to the nodes that are drawn: word groups or words, with their names, notes and doubts.
import { state } from "../../app/state.js";
import { joined, labelName, nameOf, tagOf } from "../names.js";
import { percent } from "../widgets.js";

/** @import { Arc, Description, Scheme, Token } from "../../app/types.js" */
/** @import { Doubt, TreeNode } from "./types.js" */
/**
 * @typedef {object} Look
 * @property {number[]} [opened] Groups to show as words, each by any of its words.
 * @property {number[]} [folded] Words whose dependents are hidden.
 * @property {number[]} [pinned]
 * @property {number[]} [marked]
 * @property {number[]} [lit] The words that a pronoun stands for.
 * @property {(string | null)[]} [glosses]
 * @property {boolean} [isSchool] Leaves out word classes, which school grammar gives in its own way.
 * @property {boolean} [certain] Leaves confusion out.
 */

/** Features that the line of morphology leaves to the inspector, which names them in words. */
const UNNAMED = ["vib", "tam"];

/** The confusion from which an arc is doubtful. From half of it, an arc is shown as less sure. */
export function threshold() {
  return (state.route.place === "lab" ? state.labThreshold : null) ?? state.about?.threshold ?? 1;
}

/**
 * @param {Token} token
 * @returns {Doubt}
 */
export function doubtOf({ confusion }) {
  if (!confusion || confusion.joint === 0) return "sure";
  const isSet = state.route.place === "lab" && state.labThreshold !== null;
  if (isSet ? confusion.joint >= threshold() : confusion.flagged) return "doubtful";
  return confusion.joint >= threshold() / 2 ? "unsure" : "sure";
}

/**
 * For each token, the token in whose node it is drawn. A group that holds a doubtful arc is never closed.
 * @param {Description} description
 * @param {Look} look
 */
export function owners({ sentence, groups }, { opened = [], marked = [], certain }) {
  const open = new Set(opened.map((id) => groups[id - 1]));
  for (const token of sentence.tokens) {
    const needsShowing = marked.includes(token.id) || (!certain && doubtOf(token) === "doubtful");
    if (needsShowing && groups[token.id - 1] !== token.id) open.add(groups[token.id - 1]);
  }
  return groups.map((group, index) => (state.settings.groups && !open.has(group) ? group : index + 1));
}

/**
 * @param {Description} description
 * @param {Token} token
 * @param {Token[]} members
 * @param {Look} look
 */
function notes({ scheme, romans, adverbs }, token, members, { glosses, isSchool }) {
  const { codes, roman, morphology } = state.settings;
  const chunk = codes && members.length > 1 && scheme === "paninian" ? token.misc.ChunkId?.replace(/\d+$/, "") : "";
  const features = Object.entries(token.feats).filter(([name, value]) => !UNNAMED.includes(name) && value !== "any");
  // A name has no gloss, and without one its postposition's would seem to be its own.
  const gloss = (/** @type {Token} */ { id, xpos }) =>
    glosses?.[id - 1] ?? (xpos.startsWith("NNP") ? romans[id - 1] : []);
  const all = {
    roman: roman && joined(members.map((member) => ({ ...member, form: romans[member.id - 1] }))),
    gloss: glosses && (members.flatMap(gloss).join(" · ") || "\u00a0"),
    tag: isSchool ? "" : chunk || nameOf(scheme, "tag", !codes && adverbs.includes(token.id) ? "RB" : tagOf(token)),
    lemma: morphology && [token.lemma, ...features.map(([, value]) => value)].join(" "),
    supertag: token.misc.Supertag,
  };
  return Object.entries(all).flatMap(([kind, text]) => (text ? [{ kind, text }] : []));
}

/**
 * @param {Description} description
 * @param {Look} look
 * @returns {TreeNode[]}
 */
export function nodesOf(description, look = {}) {
  const { tokens } = description.sentence;
  const owner = owners(description, look);
  const ownerOf = (/** @type {number | null} */ id) => (id ? owner[id - 1] : id);
  /**
   * The highest folded word above this one, or 0.
   * @type {(id: number) => number}
   */
  const foldedInto = (id) => {
    const head = ownerOf(tokens[id - 1].head);
    return head ? foldedInto(head) || (look.folded?.includes(head) ? head : 0) : 0;
  };
  const hiddenBy = owner.map((id) => (look.folded?.length ? foldedInto(id) : 0));
  const shown = tokens.filter(({ id }) => owner[id - 1] === id && !hiddenBy[id - 1]);

  return shown.map((token) => {
    const { id, head, confusion } = token;
    const members = tokens.filter((other) => owner[other.id - 1] === id);
    const hidden = hiddenBy.filter((above) => above === id).length;
    const pinned = look.pinned?.includes(id) ?? false;
    const doubt = look.certain ? "sure" : doubtOf(token);
    const doubtMark = {
      sure: "",
      unsure: percent(confusion?.joint ?? 0),
      doubtful: `${percent(confusion?.joint ?? 0)}?`,
    };
    const states = {
      pinned,
      marked: look.marked?.includes(id),
      lit: members.some((member) => look.lit?.includes(member.id)),
      crossing: token.crossing,
      ghost: token.form === "NULL",
    };
    const isGroup = state.settings.groups && description.groups.filter((group) => group === id).length > 1;
    return {
      id,
      text: joined(members) + (hidden ? ` (+${hidden})` : ""),
      notes: notes(description, token, members, look),
      head: head === null ? null : shown.findIndex((other) => other.id === ownerOf(head)),
      label: labelName(description.scheme, token.label),
      doubt,
      mark: pinned ? "✓" : doubtMark[doubt],
      states: Object.entries(states).flatMap(([name, isSet]) => (isSet ? [name] : [])),
      group: isGroup ? (members.length > 1 ? "closed" : "open") : undefined,
    };
  });
}

/**
 * Bare words with these arcs and no others. An arc that would close a cycle is left out.
 * @param {{ id: number, form: string }[]} words
 * @param {Arc[]} arcs
 * @param {Scheme} scheme
 * @param {number[]} marked
 * @returns {TreeNode[]}
 */
export function plainNodes(words, arcs, scheme, marked = []) {
  /** @type {TreeNode[]} */
  const nodes = words.map(({ id, form }) => {
    const states = marked.includes(id) ? ["marked"] : [];
    return { id, text: form, notes: [], head: null, label: "", doubt: "sure", mark: "", states };
  });
  const place = (/** @type {number} */ id) => nodes.findIndex((node) => node.id === id);
  for (const { id, head, label } of arcs) {
    let above = place(head);
    while (above >= 0 && above !== place(id)) above = nodes[above].head ?? -1;
    const node = nodes[place(id)];
    if (node && above < 0) Object.assign(node, { head: place(head), label: label && labelName(scheme, label) });
  }
  return nodes;
}
