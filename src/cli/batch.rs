//! Works through any number of puzzles on all cores, in constant memory and in input order.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use crate::{Exit, Failure};

/// A thread takes as many puzzles at a time as it gets through in about this long.
const CHUNK_TIME: Duration = Duration::from_millis(2);
const LARGEST_CHUNK: usize = 1024;
/// How many chunks each thread may be ahead of the output.
const CHUNKS_AHEAD: usize = 16;
/// A job that is done sooner than this shows no progress bar.
const QUIET_START: Duration = Duration::from_millis(500);

/// What to print for one puzzle and how it ended, or why there is nothing.
pub type Answer = Result<(String, Exit), String>;

#[derive(clap::Args)]
pub struct Threads {
    /// Threads to work on [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

/// The answers to some consecutive puzzles.
struct Chunk {
    count: u64,
    output: String,
    errors: String,
    exit: Exit,
}

/// The jobs, and the queue in which each chunk takes its place as it is handed out.
struct Source<I> {
    jobs: I,
    queue: SyncSender<Receiver<Chunk>>,
}

impl Threads {
    pub fn count(&self) -> usize {
        self.threads.or(thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get).min(1024)
    }

    /// Prints the answer to each job and returns the worst ending. Given the jobs finished,
    /// `share_done` says how far along that is, if it knows.
    pub fn run<T: Send>(
        &self,
        jobs: impl Iterator<Item = Result<T, String>> + Send,
        share_done: impl Fn(u64) -> Option<f64> + Send,
        answer: impl Fn(T) -> Answer + Sync,
    ) -> Result<Exit, Failure> {
        let threads = self.count();
        let (queue, chunks) = sync_channel(CHUNKS_AHEAD * threads);
        let source = Mutex::new(Some(Source { jobs, queue }));
        thread::scope(|scope| {
            for _ in 0..threads {
                scope.spawn(|| work(&source, &answer));
            }
            // Nothing waits for the puzzles under way if their answers have nowhere to go.
            print(&chunks, share_done).or_else(|error| Failure::from(error).exit())
        })
    }
}

fn work<T>(
    source: &Mutex<Option<Source<impl Iterator<Item = Result<T, String>>>>>,
    answer: impl Fn(T) -> Answer,
) {
    let mut size = 1;
    loop {
        let mut guard = source.lock().unwrap_or_else(PoisonError::into_inner);
        let Some(Source { jobs, queue }) = &mut *guard else { return };
        let started = Instant::now();
        let jobs: Vec<_> = jobs.take(size).collect();
        let (sender, receiver) = sync_channel(1);
        if jobs.is_empty() || queue.send(receiver).is_err() {
            // Dropping the queue tells the printer that no more is coming.
            *guard = None;
            return;
        }
        drop(guard);
        let mut chunk = Chunk {
            count: jobs.len() as u64,
            output: String::new(),
            errors: String::new(),
            exit: Exit::Done,
        };
        for job in jobs {
            match job.and_then(&answer) {
                Ok((text, exit)) => {
                    chunk.output.extend([&*text, "\n"]);
                    chunk.exit = chunk.exit.max(exit);
                }
                Err(cause) => {
                    chunk.errors.extend(["error: ", &cause, "\n"]);
                    chunk.exit = Exit::BadInput;
                }
            }
        }
        _ = sender.send(chunk);
        size = if started.elapsed() < CHUNK_TIME {
            (2 * size).min(LARGEST_CHUNK)
        } else {
            size.div_ceil(2)
        };
    }
}

fn print(
    chunks: &Receiver<Receiver<Chunk>>,
    share_done: impl Fn(u64) -> Option<f64>,
) -> io::Result<Exit> {
    let progress = Progress::new(share_done(0).is_some());
    let (mut worst, mut done) = (Exit::Done, 0);
    for chunk in chunks.iter().filter_map(|chunk| chunk.recv().ok()) {
        progress.suspend(|| {
            eprint!("{}", chunk.errors);
            io::stdout().write_all(chunk.output.as_bytes())
        })?;
        (worst, done) = (worst.max(chunk.exit), done + chunk.count);
        let message = sudoku_lab::internal::counted(done, "puzzle");
        progress.show(message, share_done(done).unwrap_or(0.0));
    }
    Ok(worst)
}

/// A progress bar on standard error, which goes when this is dropped.
pub struct Progress(ProgressBar);

impl Progress {
    pub fn new(knows_share: bool) -> Progress {
        let template = if knows_share {
            "{wide_bar} {percent}%  {msg}, {eta} left"
        } else {
            "{spinner} {msg}"
        };
        let style =
            ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        Progress(
            ProgressBar::with_draw_target(Some(1000), ProgressDrawTarget::hidden())
                .with_style(style),
        )
    }

    pub fn show(&self, message: String, share: f64) {
        if self.0.is_hidden() && self.0.elapsed() > QUIET_START {
            // This draws only on a terminal.
            self.0.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.0.set_message(message);
        self.0.set_position((1000.0 * share) as u64);
    }

    /// Takes the bar away while something else is printed.
    pub fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        self.0.suspend(print)
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
