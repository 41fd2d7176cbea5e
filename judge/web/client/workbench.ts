// The editor of one problem, with its jobs and its history.
import { messageOf } from '../../base/errors.ts';
import { formatScore } from '../../base/text.ts';
import type { Outcomes, ProblemPage, Program } from '../api.ts';
import { RECOVERED, type Backend, type Running } from './backend.ts';
import { badge, button, fill, h, labelled, saveAs, tableOf, trouble } from './dom.ts';
import { Drafts } from './drafts.ts';
import { blankEditor, editorState } from './editor.ts';
import { hackView, runView, stressView } from './findings.ts';
import { memory } from './memory.ts';
import { JobPanel } from './panel.ts';
import { announceProgress } from './progress.ts';
import { liveTests, resultView, type FollowUps } from './result.ts';

export class Workbench {
  readonly element: HTMLElement;
  private readonly page: ProblemPage;
  private readonly backend: Backend;
  private readonly drafts: Drafts;
  private readonly editor = blankEditor();
  private readonly languages: HTMLSelectElement;
  private readonly input: HTMLTextAreaElement;
  private readonly ownInput: HTMLDetailsElement;
  private readonly advice = h('p', { class: 'faint advice' });
  private readonly back = button('Earlier draft', () => this.goBack(), {
    title: 'Bring back the code that a button replaced',
  });
  private readonly panel = new JobPanel();
  private readonly history = h('section', { class: 'history' });
  /** The submissions that are under way, so that a second press sends nothing. */
  private readonly judging = new Set<string>();

  constructor(page: ProblemPage, backend: Backend) {
    [this.page, this.backend, this.drafts] = [page, backend, new Drafts(page)];
    const chosen = this.drafts.language();
    const options = page.languages.map(({ id, name }) =>
      h('option', { value: id, selected: id === chosen }, name),
    );
    this.languages = h(
      'select',
      { 'aria-label': 'Language', onchange: () => this.changeLanguage() },
      options,
    );
    this.input = h(
      'textarea',
      { rows: 4, spellcheck: 'false', 'aria-label': 'Your input' },
      page.sampleInput,
    );
    this.ownInput = h(
      'details',
      {},
      h('summary', {}, 'Your own input'),
      this.input,
      button('Run on this input', () => this.runOnInput()),
    );
    this.element = h(
      'section',
      { 'aria-label': 'Your solution' },
      h(
        'div',
        { class: 'toolbar' },
        this.languages,
        button('Starter code', () => this.replaceCode(this.drafts.starter(this.languages.value))),
        this.back,
        button('Save', () => this.saveFile(), { title: 'As a file that you can hand in' }),
        h('span', { class: 'gap' }),
        page.hasSamples && button('Run samples', () => this.judge('samples')),
        button('Submit', () => this.judge('submit'), { class: 'primary', title: 'Ctrl+Enter' }),
      ),
      this.editor.dom,
      this.advice,
      page.notices?.map((notice) => h('p', { class: 'faint advice' }, notice)),
      this.ownInput,
      this.panel.element,
      this.history,
    );
    this.openDraft();
    memory.watch((key) => key === this.drafts.keyOf(this.languages.value) && this.followDraft());
    addEventListener(RECOVERED, () => void this.showHistory());
  }

  /** Takes up the jobs that a reload left running. */
  async open(): Promise<void> {
    for (const running of await this.backend.resume(this.page.name)) void this.follow(running);
    await this.showHistory();
  }

  private get language(): ProblemPage['languages'][number] | undefined {
    return this.page.languages.find(({ id }) => id === this.languages.value);
  }

  private program(): Program {
    return {
      problem: this.page.name,
      language: this.languages.value,
      code: this.editor.state.doc.toString(),
    };
  }

  private changeLanguage(): void {
    this.drafts.choose(this.languages.value);
    this.openDraft();
  }

  private openDraft(): void {
    const { value: id } = this.languages;
    const { name, seconds } = this.language ?? {};
    const change = (code: string) => {
      if (code !== this.drafts.current(id)) {
        this.drafts.save(id, code);
        this.drafts.choose(id);
      }
      this.back.hidden = this.drafts.earlier(id).length === 0;
    };
    this.editor.setState(
      editorState(id, this.drafts.current(id), { change, submit: () => void this.judge('submit') }),
    );
    this.advice.textContent = `${seconds ? `${name} gets ${seconds} s for each test. ` : ''}Ctrl+] and Ctrl+[ indent, and Ctrl+Enter submits.`;
    this.back.hidden = this.drafts.earlier(id).length === 0;
  }

  /** As an edit, so that it can be undone. */
  private setCode(code: string): void {
    this.editor.dispatch({ changes: { from: 0, to: this.editor.state.doc.length, insert: code } });
  }

  private followDraft(): void {
    const code = this.drafts.current(this.languages.value);
    if (code !== this.program().code) this.setCode(code);
  }

  private replaceCode(code: string): void {
    this.drafts.setAside(this.languages.value);
    this.setCode(code);
    this.editor.focus();
  }

  private goBack(): void {
    const code = this.drafts.earlier(this.languages.value).at(0);
    if (code === undefined) return;
    this.drafts.setAside(this.languages.value, { isLast: true });
    this.setCode(code);
  }

  private saveFile(): void {
    saveAs(`${this.page.name.replace(/@.*/, '')}${this.language?.ending}`, this.program().code);
  }

  private async judge(kind: 'samples' | 'submit'): Promise<void> {
    const job = { ...this.program(), kind };
    const key = JSON.stringify(job);
    if (this.judging.has(key)) return this.panel.bringIntoView();
    if (kind === 'submit') this.judging.add(key);
    await this.follow(this.backend.start(job));
    this.judging.delete(key);
  }

  private runOnInput(): Promise<void> {
    return this.follow(this.backend.start({ ...this.program(), kind: 'run', input: this.input.value }));
  }

  private readonly tryInput = (input: string): void => {
    [this.input.value, this.ownInput.open] = [input, true];
    void this.runOnInput();
  };

  private async follow(running: Running, panel = this.panel): Promise<void> {
    const { kind } = running.job;
    if (kind === 'run') return panel.follow(running, { show: runView });
    if (kind === 'stress')
      return panel.follow<Outcomes['stress']>(running, { show: (it) => stressView(it, this.tryInput) });
    if (kind === 'hack')
      await panel.follow<Outcomes['hack']>(running, { show: (it) => hackView(it, this.tryInput) });
    else
      await panel.follow<Outcomes['submit']>(running, {
        show: (result) => resultView(result, this.followUps()),
        live: liveTests(),
      });
    announceProgress();
    await this.showHistory();
  }

  /** They work on the code in the editor, whichever code got the result. */
  private followUps(): FollowUps {
    const start = (kind: 'stress' | 'hack') => (panel: JobPanel) =>
      void this.follow(this.backend.start({ ...this.program(), kind }), panel);
    const { canStress, canHack } = this.page;
    return {
      stress: canStress ? start('stress') : undefined,
      hack: canHack ? start('hack') : undefined,
      tryInput: this.tryInput,
    };
  }

  private async showHistory(): Promise<void> {
    // When the server is away, the banner says so.
    const submissions = await this.backend.submissions(this.page.name).catch(() => undefined);
    const rows = submissions?.map(({ id, created, language, verdict, score, isHacked, isInDoubt }) => [
      new Date(created).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
      this.page.languages.find((known) => known.id === language)?.name ?? language,
      badge(verdict),
      `${formatScore(score)}${isHacked ? ', hacked' : isInDoubt ? ', hash in doubt' : ''}`,
      button('View', () => this.showSubmission(id), { 'aria-label': `View submission ${id}` }),
    ]);
    if (rows?.length)
      fill(
        this.history,
        h('h2', {}, 'Your submissions'),
        tableOf(['When', 'Language', 'Verdict', 'Score', ''], rows),
      );
  }

  private async showSubmission(id: number): Promise<void> {
    try {
      const { language, code, result } = await this.backend.submission(id);
      const edit = () => {
        this.languages.value = language;
        this.openDraft();
        this.replaceCode(code);
      };
      const canEdit = this.page.languages.some((known) => known.id === language);
      this.panel.show([
        labelled(`Submission ${id}`, code),
        canEdit && button('Put this code in the editor', edit),
        resultView(result, this.followUps()),
      ]);
    } catch (error) {
      this.panel.show(trouble('That did not work', messageOf(error)));
    }
    this.panel.element.scrollIntoView();
  }
}
