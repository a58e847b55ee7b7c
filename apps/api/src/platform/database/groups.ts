/** How long a slow statement, or one on a dead connection, may hold up the next group. */
const PATIENCE_MS = 100;
const MAX_SIZE = 50;

interface Member<Question, Answer> {
  question: Question;
  resolve: (answer: Answer | undefined) => void;
  reject: (error: unknown) => void;
}

/**
 * Lets the requests that arrive while one statement runs share the next one. A group is closed before its statement
 * is sent, so nobody gets an answer older than their question. A request on its own waits for no company.
 */
export class Groups<Question, Answer> {
  private waiting: Member<Question, Answer>[] = [];
  private isBusy = false;

  constructor(
    /** Answers in the order of the questions. */
    private readonly run: (group: Question[]) => Promise<(Answer | undefined)[]>,
    private readonly canShare: (one: Question, other: Question) => boolean = () => true,
  ) {}

  ask(question: Question): Promise<Answer | undefined> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ question, resolve, reject });
      if (!this.isBusy) this.scheduleNext();
    });
  }

  private scheduleNext(): void {
    this.isBusy = this.waiting.length > 0;
    if (this.isBusy) setImmediate(() => this.runNext());
  }

  private runNext(): void {
    const group = this.takeGroup();
    const answered = this.run(group.map(({ question }) => question)).then(
      (answers) => group.forEach(({ resolve }, index) => resolve(answers[index])),
      (error: unknown) => group.forEach(({ reject }) => reject(error)),
    );
    void new Promise<void>((goOn) => {
      const timer = setTimeout(goOn, PATIENCE_MS);
      void answered.then(() => goOn(clearTimeout(timer)));
    }).then(() => this.scheduleNext());
  }

  private takeGroup(): Member<Question, Answer>[] {
    const group: Member<Question, Answer>[] = [];
    const left: Member<Question, Answer>[] = [];
    for (const member of this.waiting) {
      const fits =
        group.length < MAX_SIZE && group.every(({ question }) => this.canShare(question, member.question));
      (fits ? group : left).push(member);
    }
    this.waiting = left;
    return group;
  }
}
