//! The Play tab. Its game is always that of the puzzle which the whole page is on.

mod desk;
mod input;
mod state;
mod store;
mod views;

use std::rc::Rc;

use desk::use_desk;
use state::{Command, Game, Panel, Table, linked};
use sudoku_lab::internal::{Details, Tab};
use yew::prelude::*;

use crate::browser::worker::use_job;
use crate::protocol::logic::{self, Question, Rated};
use crate::protocol::{Job, Reply};
use crate::state::{Lab, Sheet, TabProps, use_details};

/// What the views are given.
struct Scene<'a> {
    table: &'a Table,
    rated: Option<&'a Rated>,
    /// The worker's answer to what the open panel asked, or why there will be none.
    answer: Option<Result<&'a logic::Reply, &'a str>>,
    send: &'a Callback<Command>,
}

fn job(sheet: &Sheet, question: Question) -> Job {
    let (puzzle, symbols) = (sheet.puzzle.givens().into(), sheet.symbols.name().into());
    Job::Logic(logic::Job { puzzle, symbols, question })
}

/// The final reply to a question of logic.
fn outcome(reply: Option<&Reply>) -> Option<Result<&logic::Reply, &str>> {
    match reply.filter(|reply| !reply.is_progress())? {
        Reply::Logic(reply) => Some(Ok(reply)),
        Reply::Failed(failure) => Some(Err(failure)),
        _ => None,
    }
}

#[component]
pub fn Play(TabProps { lab }: &TabProps) -> Html {
    let is_shown = lab.tab == Tab::Play;
    let (desk, send) = use_desk(lab);
    let desk = desk.borrow();
    let (table, sheet) = (&desk.table, &desk.table.game.sheet);

    use_link(lab, &table.game, &send);

    // One worker rates the puzzle whenever it has no hint or path to find, and so is warm for them.
    let rating = use_mut_ref(|| None::<(Sheet, Rc<Reply>)>);
    rating.borrow_mut().take_if(|(rated, _)| rated.puzzle != sheet.puzzle);
    let is_rated = rating.borrow().as_ref().is_some_and(|(_, reply)| !reply.is_progress());
    let question = match table.panel {
        Panel::Hint(_) => Some(table.game.hint_question()),
        Panel::Path(_) => Some(Question::Path),
        Panel::None => (!is_rated).then_some(Question::Rate),
    };
    let is_rating = question == Some(Question::Rate);
    let reply = use_job(question.map(|question| job(sheet, question).into()), is_shown);
    if let Some(reply) = reply.as_ref().filter(|_| is_rating) {
        *rating.borrow_mut() = Some((sheet.clone(), reply.clone()));
    }
    let rating = rating.borrow();
    let rated = match rating.as_ref().map(|(_, reply)| &**reply) {
        Some(Reply::Logic(logic::Reply::Solved(rated) | logic::Reply::Rated(rated))) => Some(rated),
        _ => None,
    };
    let answer = outcome(reply.as_deref().filter(|_| !is_rating));
    let scene = Scene { table, rated, answer, send: &send };
    input::use_keys(is_shown, sheet, scene.next_stage(), &send);
    views::use_hint_in_view(table.panel, answer.is_some());
    views::page(&scene, &desk, lab)
}

#[hook]
fn use_link(lab: &UseReducerHandle<Lab>, game: &Game, send: &Callback<Command>) {
    let (game, puzzle, send) = (game.clone(), game.sheet.puzzle.clone(), send.clone());
    let write = move |details: &mut Details| details.put("cells", &linked::write(&game));
    let read = move |details: &mut Details| {
        for squares in details.take_all("cells", &|text| linked::read(&puzzle, text)) {
            send.emit(Command::Receive(squares.into()));
        }
    };
    use_details(lab, Tab::Play.name(), Box::new(write), Some(Box::new(read)));
}

impl Scene<'_> {
    /// The open hint and the stage that it is at.
    fn hint(&self) -> Option<(&logic::Advice, usize)> {
        match (self.answer?, self.table.panel) {
            (Ok(logic::Reply::Hint(advice)), Panel::Hint(stage)) => Some((advice, stage)),
            _ => None,
        }
    }

    /// What asking for a hint does now: opens one, tells more, or acts on it.
    fn next_stage(&self) -> Command {
        match (self.hint(), self.table.panel) {
            (Some((advice, stage)), _) if stage + 1 < advice.stages.len() => {
                Command::Show(Panel::Hint(stage + 1))
            }
            (Some((advice, _)), _) => Command::Follow(advice.clone().into()),
            (None, Panel::Hint(_)) => Command::Show(self.table.panel),
            (None, _) => Command::Show(Panel::Hint(0)),
        }
    }

    fn on_click(&self, command: Command) -> Callback<MouseEvent> {
        self.send.reform(move |_| command.clone())
    }
}
