//! The candidates of a position, and the links between them.

use crate::logic::{Mark, Position};

/// The claim that one of some cells has a value. Several cells make a group, and share two units.
#[derive(PartialEq)]
pub struct Node {
    pub cells: Vec<usize>,
    pub value: u8,
}

impl Node {
    pub fn marks(&self) -> impl Iterator<Item = Mark> {
        self.cells.iter().map(|&cell| (cell, self.value))
    }

    /// The candidate itself, or the first of a group.
    pub fn mark(&self) -> Mark {
        (self.cells[0], self.value)
    }

    pub fn describe(&self, at: &Position, is_true: bool) -> String {
        let value = at.symbol(self.value);
        match (is_true, self.cells.len()) {
            (true, _) => format!("{} is {value}", at.names(&self.cells, "or")),
            (false, 1) => format!("{} is not {value}", at.name(self.cells[0])),
            (false, _) => format!("{} are not {value}", at.names(&self.cells, "and")),
        }
    }
}

/// Something that exactly one candidate must provide.
#[derive(Clone, Copy)]
pub enum Need {
    /// A value for this cell.
    Cell(usize),
    /// A place in this unit for this value.
    Place(usize, u8),
}

/// A need, with the single candidates that could meet it.
pub struct Choice {
    pub need: Need,
    pub nodes: Vec<usize>,
}

/// The links that a chain may use.
#[derive(Clone, Copy, PartialEq)]
pub enum Links {
    /// Only those between candidates of one value.
    OneValue,
    /// Strong links within cells, and weak links between them.
    TwoValueCells,
    All,
    /// All, and those to and from groups.
    Grouped,
}

pub struct Graph {
    /// The single candidates, and then any groups.
    pub nodes: Vec<Node>,
    pub choices: Vec<Choice>,
    /// For each node, those that are true if it is false.
    pub strong: Vec<Vec<usize>>,
    /// For each node, those that are false if it is true.
    pub weak: Vec<Vec<usize>>,
}

impl Graph {
    pub fn new(at: &Position, links: Links) -> Graph {
        let (mut nodes, mut choices) = (Vec::new(), Vec::new());
        let mut first_of = Vec::new();
        for cell in at.every_cell() {
            let first = nodes.len();
            first_of.push(first);
            nodes.extend(at.candidates(cell).iter().map(|value| Node { cells: vec![cell], value }));
            choices.push(Choice { need: Need::Cell(cell), nodes: (first..nodes.len()).collect() });
        }
        for unit in at.every_unit() {
            for value in at.every_value() {
                let lower = |cell| at.candidates(cell).iter().take_while(|&v| v < value).count();
                let nodes =
                    at.spots(unit, value).map(|cell| first_of[cell] + lower(cell)).collect();
                choices.push(Choice { need: Need::Place(unit, value), nodes });
            }
        }
        choices.retain(|choice| !choice.nodes.is_empty());
        let singles = nodes.len();
        if links == Links::Grouped {
            nodes.extend(groups(at));
        }
        let none = vec![Vec::new(); nodes.len()];
        let mut graph = Graph { nodes, choices: Vec::new(), strong: none.clone(), weak: none };
        for choice in &choices {
            let (may_be_strong, may_be_weak) = match choice.need {
                Need::Cell(_) => {
                    (links != Links::OneValue, matches!(links, Links::All | Links::Grouped))
                }
                Need::Place(..) => (links != Links::TwoValueCells, true),
            };
            let mut members = choice.nodes.clone();
            if let Need::Place(unit, value) = choice.need {
                members.extend((singles..graph.nodes.len()).filter(|&group| {
                    let group = &graph.nodes[group];
                    group.value == value && group.cells.iter().all(|&cell| at.is_in(cell, unit))
                }));
            }
            graph.link(&members, may_be_strong.then_some(choice.nodes.len()), may_be_weak);
        }
        for neighbours in graph.strong.iter_mut().chain(&mut graph.weak) {
            neighbours.sort_unstable();
            neighbours.dedup();
        }
        Graph { choices, ..graph }
    }

    /// Links the nodes that meet one need. Two with `whole` cells between them are all its options.
    fn link(&mut self, members: &[usize], whole: Option<usize>, may_be_weak: bool) {
        for &from in members {
            for &to in members {
                let (a, b) = (&self.nodes[from], &self.nodes[to]);
                if a.value == b.value && a.cells.iter().any(|cell| b.cells.contains(cell)) {
                    continue;
                }
                if whole == Some(a.cells.len() + b.cells.len()) {
                    self.strong[from].push(to);
                }
                if may_be_weak {
                    self.weak[from].push(to);
                }
            }
        }
    }

    pub fn is_single(&self, node: usize) -> bool {
        self.nodes[node].cells.len() == 1
    }

    pub fn clash(&self, a: usize, b: usize) -> bool {
        self.weak[a].binary_search(&b).is_ok()
    }
}

/// A value's places where a line crosses a box. Where a box's places lie on a row and a column,
/// either line may give up the cell that they share, so that the two groups do not overlap.
fn groups(at: &Position) -> Vec<Node> {
    let mut groups = Vec::new();
    for unit in at.boxes() {
        for value in at.every_value() {
            let first = groups.len();
            for line in
                at.spots(unit, value).flat_map(|cell| at.units.of(cell)).filter(|&u| u != unit)
            {
                let (inside, rest): (Vec<_>, Vec<_>) =
                    at.spots(unit, value).partition(|&cell| at.is_in(cell, line));
                let is_line =
                    |other| other != unit && rest.iter().all(|&cell| at.is_in(cell, other));
                let rest_is_in_line =
                    rest.first().is_some_and(|&cell| at.units.of(cell).any(is_line));
                for cells in [Some(inside), rest_is_in_line.then_some(rest)].into_iter().flatten() {
                    let group = Node { cells, value };
                    if group.cells.len() > 1 && !groups[first..].contains(&group) {
                        groups.push(group);
                    }
                }
            }
        }
    }
    groups
}
