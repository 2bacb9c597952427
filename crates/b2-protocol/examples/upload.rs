//! Uploads FILE as NAME, in parts if it is large, and doubles nothing when an answer is lost. Any
//! HTTP library would do for `ureq`, which has no TLS here. `docs/rust.md` shows how to run it.

use std::{borrow::Borrow, cell::Cell, env, fs, io::Read, thread::sleep, time::Duration};

use anyhow::{Context, Result, bail};
use b2_protocol::client::{Advice, Failure, Pages, RetryPolicy, UploadPlan};
use b2_protocol::{ApiVersion::V4, operations::*, prelude::*, types::*};

type Session = authorize_account::Response;
type Try<R> = Result<<R as ApiRequest>::Response, Failure>;

pub(crate) struct Client {
    pub(crate) url: String,
    pub(crate) credentials: authorize_account::Request,
    pub(crate) test_mode: Option<TestMode>,
    pub(crate) policy: RetryPolicy,
    pub(crate) agent: ureq::Agent,
    pub(crate) session: Cell<Option<Session>>,
}

fn main() -> Result<()> {
    let [_, path, name] = &Vec::from_iter(env::args())[..] else { bail!("give FILE and NAME") };
    let var = |name| env::var(name).ok().with_context(|| format!("{name} is not set"));
    let (id, key) = (var("B2_TEST_APPLICATION_KEY_ID")?, var("B2_TEST_APPLICATION_KEY")?);
    let config = ureq::Agent::config_builder().http_status_as_error(false).proxy(None);
    let config = config.user_agent(concat!("b2-protocol-example/", env!("CARGO_PKG_VERSION")));
    let client = Client {
        url: var("B2_TEST_ENVIRONMENT")?,
        credentials: authorize_account::Request::new(id.into(), key.into()),
        test_mode: var("B2_TEST_MODE").ok().map(TestMode::from),
        policy: RetryPolicy::default(),
        agent: config.timeout_global(Some(Duration::from_secs(600))).build().into(),
        session: Cell::default(),
    };
    let file = fs::File::open(path).with_context(|| format!("cannot open {path:?}"))?;
    client.upload(file, &var("B2_TEST_BUCKET")?, name.parse()?).map(drop)
}

impl Client {
    pub(crate) fn upload(&self, mut from: fs::File, to: &str, name: FileName) -> Result<File> {
        let (size, session, log_in) = (from.metadata()?.len(), self.log_in()?, || self.log_in());
        self.session.set(Some(session.clone()));
        let named = list_buckets::Request::new(session.account_id).with_bucket_name(to);
        let bucket = self.call(&named)?.buckets.pop().context("no bucket has that name")?.bucket_id;
        let mut read = |length| -> Result<_> {
            let mut content = vec![0; usize::try_from(length)?];
            Ok(from.read_exact(&mut content).map(|()| (Sha1::of(&content), content))?)
        };
        // By this mark, a look tells what this upload has made from what any other has.
        let mark = FileInfo::from_iter([("upload", fastrand::u128(..).to_string())]);
        let look = |action| -> Result<Option<File>> {
            let versions = list_file_versions::Request::new(bucket.clone()).with_prefix(&*name);
            let (mut pages, mut files) = (Pages::new(versions), Vec::<File>::new());
            while let Some(request) = pages.request()
                && files.last().is_none_or(|last| last.file_name == name)
            {
                let page = self.call(request)?;
                pages.advance(&page)?;
                files.extend(page.files);
            }
            Ok(files.into_iter().find(|file| file.action == action && file.file_info == mark))
        };

        let plan = UploadPlan::recommended(size, &session.api_info.storage_api)?;
        let auto = ContentType::auto();
        let UploadPlan::Parts(parts) = plan else {
            let (sha1, content) = read(size)?;
            let whole = upload_file::Request::new(name.clone(), auto, size, sha1.into());
            let whole = whole.with_file_info(mark.clone());
            let url = || self.call(&get_upload_url::Request::new(bucket.clone()));
            let stored = || Ok(look(Action::Upload)?.map(upload_file::Response::new));
            return Ok(self.retry(&whole, &content, &Cell::default(), url, stored)?.file);
        };
        let start = start_large_file::Request::new(bucket.clone(), name.clone(), auto);
        let start = start.with_file_info(mark.clone());
        let started = || Ok(look(Action::Start)?.map(start_large_file::Response::new));
        let file = self.retry(&start, &[], &self.session, log_in, started)?.file;
        let FileView::Unfinished(file) = file.view()? else { bail!("no large file was started") };
        let url = || self.call(&get_upload_part_url::Request::new(file.id.clone()));
        let kept = Cell::default();
        let digests = parts.map(|part| {
            let (sha1, content) = read(part.length)?;
            let request = upload_part::Request::new(part.number, part.length, sha1.into());
            self.retry(&request, &content, &kept, url, || Ok(None)).map(|_| sha1)
        });
        let finished = digests.collect::<Result<_>>().and_then(|digests| {
            let finish = finish_large_file::Request::new(file.id.clone(), digests);
            let stored = || Ok(look(Action::Upload)?.map(finish_large_file::Response::new));
            Ok(self.retry(&finish, &[], &self.session, log_in, stored)?.file)
        });
        // Parts are billed until their file is cancelled. Whatever comes of that, the upload has failed.
        finished.inspect_err(|_| drop(self.call(&cancel_large_file::Request::new(file.id.clone()))))
    }

    fn log_in(&self) -> Result<Session> {
        self.retry(&self.credentials, &[], &Cell::default(), || Ok(&*self.url), || Ok(None))
    }

    fn call<R: ApiRequest<Destination = Session>>(&self, request: &R) -> Result<R::Response> {
        self.retry(request, &[], &self.session, || self.log_in(), || Ok(None))
    }

    /// `renew` gives the session or the upload URL, which is `kept` for as long as it is good.
    fn retry<R: ApiRequest, To: Borrow<R::Destination>>(
        &self,
        request: &R,
        content: &[u8],
        kept: &Cell<Option<To>>,
        renew: impl Fn() -> Result<To>,
        look: impl Fn() -> Result<Option<R::Response>>,
    ) -> Result<R::Response> {
        let mut retries = self.policy.start(R::OPERATION);
        loop {
            let to = kept.take().map_or_else(&renew, Ok)?;
            let outcome = self.send(request, to.borrow(), content);
            kept.set(Some(to));
            let Err(failure) = outcome else { return Ok(outcome?) };
            let mut advice = retries.after(&failure, fastrand::f64());
            if let Advice::LookFirst(wait) = advice {
                sleep(wait);
                if let Some(response) = look()? {
                    return Ok(response);
                }
                advice = retries.nothing_found();
            }
            match advice {
                Advice::Wait(wait) | Advice::NewUploadUrl(wait) => sleep(wait),
                Advice::LogIn => {}
                // `Done` has no response to give. Here only the cancel can get it, and needs none.
                _ => bail!("{}: {failure}", R::OPERATION),
            }
            kept.set(kept.take().filter(|_| matches!(advice, Advice::Wait(_))));
        }
    }

    fn send<R: ApiRequest>(&self, request: &R, to: &R::Destination, content: &[u8]) -> Try<R> {
        let (mut head, json) = request.to_request(to, V4)?.into_parts();
        self.test_mode.iter().try_for_each(|mode| mode.add_to(&mut head.headers))?;
        let body = if R::OPERATION.is_upload() { content } else { &json };
        let outgoing = http::Request::from_parts(head, body);
        let (head, mut body) = self.agent.run(outgoing).map_err(Failure::lost)?.into_parts();
        let body = body.read_to_vec().map_err(Failure::lost)?;
        Ok(R::Response::from_response(&http::Response::from_parts(head, body), V4)?)
    }
}
