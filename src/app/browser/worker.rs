//! Web Workers: one whose job is state, and others that are asked and awaited.

use std::cell::RefCell;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Poll, Waker};

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker};
use yew::prelude::*;

use crate::protocol::{Job, Numbered, Reply};

/// A worker whose module fails to load may never say so. This is how long it gets.
const START_MS: u32 = 20_000;
const FAILURE: &str =
    "the background solver could not start or has stopped; reload the page to try again";

/// Keeps a worker on `job`, and returns its latest reply to just that job. While `is_wanted` is
/// false no work is done, and the last reply stays.
#[hook]
pub fn use_job(job: Option<Rc<Job>>, is_wanted: bool) -> Option<Rc<Reply>> {
    let latest = use_state(|| None::<(Rc<Job>, Rc<Reply>)>);
    let setter = latest.setter();
    let client =
        use_memo((), |()| RefCell::new(Client { process: None, job: None, number: 0, setter }));
    use_effect_with(job.clone().filter(|_| is_wanted), move |job| {
        Client::submit(&client, job.clone())
    });
    let current = latest.as_ref().filter(|(answered, _)| Some(answered) == job.as_ref());
    current.map(|(_, reply)| reply.clone())
}

struct Client {
    process: Option<Process>,
    /// The job under way, and its number. A reply with any other number is late.
    job: Option<Rc<Job>>,
    number: u32,
    setter: UseStateSetter<Option<(Rc<Job>, Rc<Reply>)>>,
}

/// A worker, which ends when this is dropped.
struct Process {
    worker: Worker,
    start_timer: Option<gloo_timers::callback::Timeout>,
    _listeners: [EventListener; 2],
}

impl Process {
    /// `receive` gets each message, or `None` if the worker fails.
    fn spawn(receive: impl Fn(Option<Numbered<Reply>>) + 'static) -> Option<Process> {
        let worker = Worker::new(&super::release_file("worker-start.js")?).ok()?;
        let receive: Rc<dyn Fn(Option<Numbered<Reply>>)> = Rc::new(receive);
        let listen = |kind: &'static str| {
            let receive = receive.clone();
            EventListener::new(&worker, kind, move |event| {
                let data = event.dyn_ref::<MessageEvent>().map(MessageEvent::data);
                receive(data.and_then(|data| serde_wasm_bindgen::from_value(data).ok()));
            })
        };
        let _listeners = [listen("message"), listen("error")];
        let start_timer =
            Some(gloo_timers::callback::Timeout::new(START_MS, move || receive(None)));
        Some(Process { worker, start_timer, _listeners })
    }

    fn post(&self, number: u32, job: &Job) -> bool {
        let message = serde_wasm_bindgen::to_value(&(number, job));
        message.is_ok_and(|message| self.worker.post_message(&message).is_ok())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

type Shared = Rc<RefCell<Client>>;

impl Client {
    fn submit(this: &Shared, job: Option<Rc<Job>>) {
        let mut client = this.borrow_mut();
        if job.is_none() && client.job.is_some() {
            client.process = None;
        }
        client.job = job;
        client.number += 1;
        drop(client);
        Client::send(this);
    }

    /// Hands the job to the worker, starting one first if need be.
    fn send(this: &Shared) {
        let mut client = this.borrow_mut();
        let Some(job) = client.job.clone() else { return };
        if client.process.is_none() {
            client.process = Client::spawn(this);
        }
        let is_sent = client.process.as_ref().is_some_and(|process| {
            process.start_timer.is_some() || process.post(client.number, &job)
        });
        drop(client);
        if !is_sent {
            Client::receive(this, None);
        }
    }

    fn spawn(this: &Shared) -> Option<Process> {
        let weak = Rc::downgrade(this);
        let receive = move |message: Option<Numbered<Reply>>| {
            weak.upgrade()
                .into_iter()
                .zip([message])
                .for_each(|(this, message)| Client::receive(&this, message));
        };
        Process::spawn(receive)
    }

    /// Takes a message from the worker, or `None` if the worker has failed.
    fn receive(this: &Shared, message: Option<Numbered<Reply>>) {
        let mut client = this.borrow_mut();
        let (number, reply) = message.unwrap_or_else(|| {
            client.process = None;
            (client.number, Reply::Failed(FAILURE.into()))
        });
        let goes_on = reply.is_progress();
        if reply == Reply::Ready {
            client.process.iter_mut().for_each(|process| process.start_timer = None);
        } else if number == client.number {
            let job = if goes_on { client.job.clone() } else { client.job.take() };
            let setter = client.setter.clone();
            drop(client);
            return job
                .into_iter()
                .zip([reply])
                .for_each(|(job, reply)| setter.set(Some((job, reply.into()))));
        } else if goes_on {
            // An older job is slow, and the present one waits behind it.
            client.process = None;
        } else {
            return;
        }
        drop(client);
        Client::send(this);
    }
}

/// A worker for jobs that have one reply each.
pub struct Remote(Rc<RefCell<Line>>);

#[derive(Default)]
struct Line {
    /// Absent once the worker has failed or been stopped.
    process: Option<Process>,
    reply: Option<Reply>,
    waker: Option<Waker>,
}

impl Line {
    /// Takes a reply, or `None` to end the worker.
    fn receive(this: &RefCell<Line>, reply: Option<Reply>) {
        let mut line = this.borrow_mut();
        match reply {
            None => line.process = None,
            Some(Reply::Ready) => line.process.iter_mut().for_each(|it| it.start_timer = None),
            reply => line.reply = reply,
        }
        line.waker.take().into_iter().for_each(Waker::wake);
    }
}

impl Remote {
    pub fn start() -> Remote {
        let line = Rc::new(RefCell::new(Line::default()));
        let weak = Rc::downgrade(&line);
        line.borrow_mut().process = Process::spawn(move |message| {
            if let Some(line) = weak.upgrade() {
                Line::receive(&line, message.map(|(_, reply)| reply));
            }
        });
        Remote(line)
    }

    /// Sends a job once the worker is ready, and waits for the reply.
    pub async fn ask(&self, job: Job) -> Result<Reply, String> {
        let mut unsent = Some(job);
        poll_fn(|context| {
            let mut line = self.0.borrow_mut();
            line.waker = Some(context.waker().clone());
            match (line.reply.take(), &line.process) {
                (Some(Reply::Failed(cause)), _) => Poll::Ready(Err(cause)),
                (Some(reply), _) => Poll::Ready(Ok(reply)),
                (_, Some(process)) if process.start_timer.is_some() => Poll::Pending,
                (_, Some(process)) if unsent.take().is_none_or(|job| process.post(1, &job)) => {
                    Poll::Pending
                }
                _ => Poll::Ready(Err(FAILURE.into())),
            }
        })
        .await
    }

    /// Ends the worker. A job under way fails, and so does any later one.
    pub fn stop(&self) {
        Line::receive(&self.0, None);
    }
}
