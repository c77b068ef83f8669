import { createStore } from 'zustand';
import { showBoxes } from '@/app/board/state/view';
import type { Workspace } from '@/app/board/state/workspace';
import { frameItem } from '@/app/canvas/pictures';
import type { Playback } from '@/app/canvas/playback';
import type { Inputs } from '@/app/client/api';
import { reportAs } from '@/app/client/errors';
import type { Revision, Settings } from '@/app/frames/frame-kind';
import { newId } from '@/collab/document/ids';
import type { Frame } from '@/collab/document/records/frame';
import { JobFeed } from './job-feed';
import { failureTitle, NO_JOBS, type JobState, type JobView } from './job-state';

export type JobSource = NonNullable<Inputs['job']['start']['source']>;

interface JobRequest {
  frameId: string;
  name: string;
  /** What has to be over before it is sent. */
  after?: Promise<void>;
  /** It goes on with the last change, and is undone with it. */
  follows?: boolean;
  send(address: { boardId: string; frameId: string; sessionId: string }): Promise<{ jobId: string }>;
}

/** Starts and cancels the jobs that make a board's frames. */
export class Jobs {
  readonly store = createStore<JobState>(() => NO_JOBS);
  private readonly feed: JobFeed;
  /** By local id: what stops each request that the server does not have yet. */
  private readonly stoppers = new Map<string, AbortController>();
  /** New frames that this tab is waiting for. */
  private readonly awaited = new Set<string>();
  /** By frame. Changes reach the server in the order that they were made, as the newer cancels the older. */
  private readonly lastChanges = new Map<string, Promise<void>>();

  constructor(private readonly workspace: Workspace) {
    this.feed = new JobFeed(workspace, this.store);
    workspace.session.onJobResult(() => this.welcomeNewFrames());
  }

  /** Returns the id that the frame will have. */
  make(source: JobSource, name = 'New poster', kind = 'poster', settings?: Settings): string {
    const frameId = newId();
    this.awaited.add(frameId);
    void this.request({
      frameId,
      name,
      send: (to) => this.workspace.api.job.start.mutate({ ...to, kind, source, settings }),
    });
    return frameId;
  }

  /** Carries along the changes of this tab's earlier job on the frame, which it cancels. */
  remake({ id: frameId, kind, name }: Frame, changes: Settings): void {
    const { asked } = this.store.getState();
    const settings = { ...asked[frameId], ...changes };
    this.store.setState({ asked: { ...asked, [frameId]: settings } });
    const send: JobRequest['send'] = (to) => this.workspace.api.job.start.mutate({ ...to, kind, settings });
    this.lastChanges.set(frameId, this.request({ frameId, name, send, after: this.lastChanges.get(frameId) }));
  }

  /**
   * Changes a frame and keeps its story; with a source, on other data. It waits for the frame's running job, which it
   * would cancel, and this tab's next change waits for it. Settles when the job has ended, however it ended.
   */
  revise(
    { id: frameId, name }: Frame,
    revision: Revision,
    source?: JobSource,
    { follows = false } = {},
  ): Promise<void> {
    const after = Promise.resolve(this.lastChanges.get(frameId)).then(() => this.whenIdle(frameId));
    const send: JobRequest['send'] = (to) => this.workspace.api.job.revise.mutate({ ...to, revision, source, follows });
    const ended = this.request({ frameId, name, send, after, follows }).then(() => this.whenIdle(frameId));
    this.lastChanges.set(frameId, ended);
    return ended;
  }

  cancel(id: string): void {
    const { api, access } = this.workspace;
    const stopper = this.stoppers.get(id);
    if (stopper) stopper.abort();
    else api.job.cancel.mutate({ boardId: access.boardId, jobId: id }).catch(reportAs('The job was not cancelled'));
    this.forgetRequest(id);
  }

  clearPlayback(playback: Playback): void {
    this.store.setState(({ settling }) => ({ settling: settling.filter((each) => each.playback !== playback) }));
  }

  destroy(): void {
    this.feed.destroy();
  }

  private whenIdle(frameId: string): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (this.store.getState().running.some((job) => job.frameId === frameId)) return;
        stop();
        resolve();
      };
      const stop = this.store.subscribe(check);
      check();
    });
  }

  private async request({ frameId, name, after, send, follows }: JobRequest): Promise<void> {
    const { access, session } = this.workspace;
    const job: JobView = {
      id: newId(),
      frameId,
      name,
      requester: access.identity,
      mine: true,
      follows,
      stage: 'Starting',
      fraction: 0,
    };
    const stopper = new AbortController();
    const { signal } = stopper;
    this.stoppers.set(job.id, stopper);
    this.store.setState(({ starting }) => ({ starting: [...starting, job] }));
    try {
      await Promise.all([this.workspace.whenSaved(), this.feed.ready, after]);
      signal.throwIfAborted();
      const { jobId } = await send({ boardId: access.boardId, frameId, sessionId: session.id });
      this.feed.expect({ ...job, id: jobId });
      if (signal.aborted) this.cancel(jobId);
    } catch (error) {
      this.store.setState(({ asked }) => ({ asked: { ...asked, [frameId]: undefined } }));
      if (!signal.aborted) reportAs(failureTitle(name))(error);
    } finally {
      this.forgetRequest(job.id);
    }
  }

  private forgetRequest(id: string): void {
    this.stoppers.delete(id);
    this.store.setState(({ starting }) => ({ starting: starting.filter((job) => job.id !== id) }));
  }

  /** Shows and selects a frame that was asked for here, unless the person has turned to something else. */
  private welcomeNewFrames(): void {
    const { pictures, drag, editing } = this.workspace.state;
    for (const { frame, box } of pictures) {
      if (!this.awaited.delete(frame.id) || drag || editing) continue;
      this.workspace.set({ selection: [frameItem(frame.id)] });
      showBoxes(this.workspace, [box]);
    }
  }
}
