//! Puzzles from files or pasted text, for an experiment.

use std::io::Cursor;
use std::rc::Rc;

use sudoku_lab::internal::experiment::Subject;
use sudoku_lab::internal::{Details, counted, grouped, read};
use web_sys::{File, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::controls::alert;
use super::slice::Slice;
use crate::browser::files;

const MOST_PUZZLES: usize = 10_000;
const MOST_PROBLEMS: usize = 3;

/// What some files or text held.
#[derive(Default, PartialEq)]
pub struct Imported {
    subjects: Vec<Subject>,
    /// The first few errors and warnings, and how many there were.
    problems: Vec<String>,
    problem_count: usize,
    is_cut_short: bool,
}

impl Imported {
    pub fn subjects(&self) -> Result<Vec<Subject>, String> {
        match self.subjects.is_empty() {
            true => Err("no puzzle has been imported; open a file or paste some".into()),
            false => Ok(self.subjects.clone()),
        }
    }

    pub fn write(subjects: &[Subject], details: &mut Details) {
        for Subject { puzzle, level, title, .. } in subjects {
            details.put_puzzle("puzzle", puzzle, &format!("{level};{title}"));
        }
    }

    /// The puzzles that a link lists, if it lists any.
    pub fn read(details: &mut Details) -> Option<Rc<Imported>> {
        let subject = |(number, (puzzle, text)): (usize, (_, String))| {
            let (level, title) = text.split_once(';').unwrap_or(("", &text));
            let title = (!title.is_empty()).then(|| title.into());
            Subject { level: level.into(), ..Subject::from_file("Linked", number, title, puzzle) }
        };
        let subjects: Vec<_> = (1..).zip(details.take_puzzles("puzzle")).map(subject).collect();
        (!subjects.is_empty()).then(|| Imported { subjects, ..Imported::default() }.into())
    }

    fn note(&mut self, problem: String) {
        self.problem_count += 1;
        self.problems.extend((self.problems.len() < MOST_PROBLEMS).then_some(problem));
    }

    async fn add(&mut self, name: &str, bytes: Rc<[u8]>) {
        let mut slice = Slice::new();
        for (number, entry) in (1..).zip(read::entries(Cursor::new(bytes))) {
            match entry {
                Ok(_) if self.subjects.len() == MOST_PUZZLES => return self.is_cut_short = true,
                Ok(entry) => {
                    entry.warnings.iter().for_each(|warning| {
                        self.note(format!("{name}, line {}: {warning}.", entry.line))
                    });
                    self.subjects.push(Subject::from_file(name, number, entry.title, entry.puzzle));
                }
                Err(error) => self.note(format!("Left out of {name}: {error}.")),
            }
            slice.pause().await;
        }
    }
}

async fn read_files(mut chosen: Vec<File>) -> Imported {
    let mut imported = Imported::default();
    // In order of name, as the command line reads a folder, so that both run the same trials.
    while let Some(first) = (0..chosen.len()).min_by_key(|&place| chosen[place].name()) {
        let file = chosen.remove(first);
        match files::read(&file).await {
            Ok(bytes) => imported.add(&file.name(), bytes).await,
            Err(cause) => imported.note(format!("Left out: {cause}.")),
        }
    }
    imported
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub imported: Rc<Imported>,
    pub on_import: Callback<Rc<Imported>>,
}

#[component]
pub fn Importer(Props { imported, on_import }: &Props) -> Html {
    // Of two readings that overlap, only the later counts.
    let latest = use_mut_ref(|| 0);
    let on_import = on_import.clone();
    let begin = Callback::from(move |(chosen, text): (Vec<File>, String)| {
        *latest.borrow_mut() += 1;
        let (number, latest, on_import) = (*latest.borrow(), latest.clone(), on_import.clone());
        wasm_bindgen_futures::spawn_local(async move {
            let mut imported = read_files(chosen).await;
            if !text.trim().is_empty() {
                imported.add("Pasted", text.as_bytes().into()).await;
            }
            if number == *latest.borrow() {
                on_import.emit(imported.into());
            }
        });
    });
    let oninput = begin.reform(|event: InputEvent| {
        (Vec::new(), event.target_unchecked_into::<HtmlTextAreaElement>().value())
    });
    let onchange = begin.reform(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let chosen = input
            .files()
            .map(|list| (0..list.length()).filter_map(|place| list.get(place)).collect());
        // Choosing the same file again, perhaps after mending it, must count as a change.
        input.set_value("");
        (chosen.unwrap_or_default(), String::new())
    });
    let mut problems = imported.problems.join(" ");
    if let more @ 1.. = imported.problem_count - imported.problems.len() {
        problems += &format!(" And {} more.", grouped(more as u64));
    }
    let count = counted(imported.subjects.len() as u64, "puzzle");
    html! {
        <>
            <div class="row">
                <label class="file">{ "Open files…" }<input type="file" multiple=true {onchange} /></label>
                <span class="muted">{ if imported.is_cut_short { format!("The first {count}; the page takes no more") } else { count } }</span>
            </div>
            <textarea rows="2" wrap="off" spellcheck="false" aria-label="Puzzles as text" placeholder="or paste puzzles here" {oninput} />
            if !problems.is_empty() {
                { alert(&problems) }
            }
        </>
    }
}
