//! What the Tuning section's form holds.

use sudoku_lab::Settings;
use sudoku_lab::internal::experiment::{Method, Span, Tuning};
use sudoku_lab::internal::{Details, Param};

use super::controls::Whole;

pub static POINTS: Whole = Whole {
    label: "Points",
    help: "Spread over a range, on a log scale if it is wide.",
    range: (2, 1000),
    blank: "",
};
pub static DRAWS: Whole = Whole {
    label: "Settings to try",
    help: "Wide ranges are drawn on a log scale.",
    range: (1, 1000),
    blank: "",
};
pub static WINNERS: Whole = Whole {
    label: "Winners",
    help: "This many of the best are run again, beside the starting settings.",
    range: (1, 20),
    blank: "",
};
pub static RERUNS: Whole = Whole {
    label: "Runs of each winner",
    help: "On each puzzle, with fresh seeds.",
    range: (1, 100_000),
    blank: "",
};

#[derive(Clone)]
pub struct Form {
    pub base: Settings,
    pub is_random: bool,
    /// The values of every parameter, and whether a random search varies it.
    pub spans: Vec<(Span, bool)>,
    /// The key of the parameter to sweep.
    pub swept: String,
    pub points: u64,
    pub draws: u64,
    pub winners: u64,
    pub reruns: u64,
}

impl Form {
    pub fn new(base: Settings) -> Form {
        let mut form = Form {
            base: base.clone(),
            is_random: false,
            spans: Vec::new(),
            swept: "temperature".into(),
            points: 8,
            draws: 30,
            winners: 3,
            reruns: 20,
        };
        form.configure(base);
        form
    }

    pub fn configure(&mut self, base: Settings) {
        let (params, usual) = (base.origin().algorithm.params, Span::usual(&base));
        if !self.spans.iter().map(|(span, _)| span.param).eq(params.iter().copied()) {
            let spans = params.iter().map(|param| Span::declared(param));
            self.spans = spans.map(|span| (span.clone(), usual.contains(&span))).collect();
        }
        self.base = base;
    }

    /// The parameters that can be swept, and the place of the chosen one among them.
    pub fn sweepable(&self) -> (Vec<&'static Param>, usize) {
        let params: Vec<_> = self.base.applicable().map(|(param, _)| param).collect();
        let chosen = params.iter().position(|param| param.key == self.swept).unwrap_or(0);
        (params, chosen)
    }

    pub fn swept_place(&self) -> usize {
        let (params, chosen) = self.sweepable();
        self.spans.iter().position(|(span, _)| params.get(chosen) == Some(&span.param)).unwrap_or(0)
    }

    pub fn method(&self) -> Method {
        let varied =
            self.spans.iter().filter(|(_, is_varied)| *is_varied).map(|(span, _)| span.clone());
        match self.is_random {
            true => Method::Random(varied.collect(), self.draws as usize),
            false => Method::Sweep(self.spans[self.swept_place()].0.clone(), self.points as usize),
        }
    }

    /// The form of a stored tuning that tried this many settings.
    pub fn of(tuning: &Tuning, settings: u64) -> Form {
        let mut form = Form::new(tuning.base.clone());
        (form.winners, form.reruns) = (tuning.winners.into(), tuning.reruns.into());
        match &tuning.spans[..] {
            [span] => (form.swept, form.points) = (span.param.key.into(), settings.max(2)),
            _ => (form.is_random, form.draws) = (true, settings),
        }
        form.adopt(&tuning.spans);
        form
    }

    pub fn write(&self, details: &mut Details) {
        details.put_settings("a", &self.base);
        let (key, spans, samples) = match self.method() {
            Method::Sweep(span, points) => ("sweep", vec![span], points),
            Method::Random(spans, draws) => ("vary", spans, draws),
        };
        spans.iter().for_each(|span| details.put(key, &format!("{}:{span}", span.param.key)));
        details.put("samples", &samples);
        details.put("winners", &self.winners);
        details.put("reruns", &self.reruns);
    }

    /// The form that a link asks for, which starts from `usual` unless it names other settings.
    pub fn read(usual: Settings, details: &mut Details) -> Form {
        let mut form = Form::new(details.take_settings("a").pop().unwrap_or(usual));
        let read = |text: &str| Span::parse(&form.base, &text.replacen(':', "=", 1));
        let (varied, swept) = (details.take_all("vary", &read), details.take_all("sweep", &read));
        if let Some(span) = swept.last() {
            form.swept = span.param.key.into();
        }
        form.is_random = !varied.is_empty();
        form.adopt(if form.is_random { &varied } else { &swept });
        match form.is_random {
            true => DRAWS.take(details, "samples", &mut form.draws),
            false => POINTS.take(details, "samples", &mut form.points),
        }
        WINNERS.take(details, "winners", &mut form.winners);
        RERUNS.take(details, "reruns", &mut form.reruns);
        form
    }

    /// Takes the values of these spans, and varies just them if the search is random.
    fn adopt(&mut self, chosen: &[Span]) {
        for (span, is_varied) in &mut self.spans {
            let chosen = chosen.iter().find(|chosen| chosen.param == span.param);
            *is_varied = if self.is_random { chosen.is_some() } else { *is_varied };
            *span = chosen.unwrap_or(span).clone();
        }
    }
}
