export interface Question {
  title: string;
  text: string;
  /** The label of the button that says yes. */
  action: string;
}

/** The one question that waits for an answer. The browser's own box would speak the browser's language. */
class Questions {
  open = $state.raw<(Question & { answer(isYes: boolean): void }) | null>(null);

  ask(question: Question): Promise<boolean> {
    return new Promise((resolve) => {
      const answer = (isYes: boolean): void => {
        this.open = null;
        resolve(isYes);
      };
      this.open = { ...question, answer };
    });
  }
}

export const questions = new Questions();
