import type { Answer, Request, Results } from '../engine/requests';

/** Far more than the largest draft needs. A pattern in a config can backtrack for ever. */
const TIME_LIMIT_SECONDS = 10;

const TOO_SLOW = `Linting took more than ${TIME_LIMIT_SECONDS} seconds, and was stopped. A pattern in a config can cause that.`;

/** Asks the engine in its worker, one request at a time. A worker that does not answer is replaced. */
export class EngineClient {
  readonly #script: string;
  #worker: Worker;
  #lastAnswer: Promise<unknown> = Promise.resolve();

  /** A worker made from a blob needs no request to start again, and is bound by the page's content security policy. */
  constructor(source: string) {
    this.#script = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    this.#worker = new Worker(this.#script);
  }

  ask<Asked extends Request>(request: Asked): Promise<Answer<Results[Asked['kind']]>> {
    const answer = this.#lastAnswer.then(() => this.send<Results[Asked['kind']]>(request));
    this.#lastAnswer = answer;
    return answer;
  }

  private send<Result>(request: Request): Promise<Answer<Result>> {
    return new Promise((resolve) => {
      const giveUp = (message: string): void => {
        clearTimeout(timer);
        this.#worker.terminate();
        this.#worker = new Worker(this.#script);
        resolve({ kind: 'failed', message });
      };
      const timer = setTimeout(() => giveUp(TOO_SLOW), TIME_LIMIT_SECONDS * 1000);
      this.#worker.onerror = () => giveUp('The linter could not run in this browser.');
      this.#worker.onmessage = ({ data }: MessageEvent<Answer<Result>>) => {
        clearTimeout(timer);
        resolve(data);
      };
      this.#worker.postMessage(request);
    });
  }
}
