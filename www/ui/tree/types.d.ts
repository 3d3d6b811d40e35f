export type Doubt = "sure" | "unsure" | "doubtful";

/** A word or word group, with the arc into it. */
export interface TreeNode {
  /** The number of its head word in the sentence. */
  id: number;
  text: string;
  /** Lines under the text. */
  notes: { kind: string; text: string }[];
  /** The place of its head among the nodes; -1 for the root, and `null` if it has no arc. */
  head: number | null;
  label: string;
  doubt: Doubt;
  /** What follows the label: its confusion, or a tick if it is pinned. */
  mark: string;
  /** Any of `pinned`, `marked`, `lit`, `crossing` and `ghost`. */
  states: string[];
  /** Whether it is a group that can open, or the head of one that can close. */
  group?: "closed" | "open";
}

export type Point = [x: number, y: number];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A line of text, centred on `x`, with its baseline at `y`. */
export interface Line {
  kind: string;
  text: string;
  size: number;
  x: number;
  y: number;
}

export interface Card {
  node: TreeNode;
  box: Box;
  lines: Line[];
  pill: Box | null;
  /** The arc into the node, as the corners from its head to its arrow's point. */
  path: Point[];
}

export interface Layout {
  width: number;
  height: number;
  cards: Card[];
}
