/** For a form that closes its dialog by itself, with an answer: only its Cancel button is left to close it. */
export const cancelling = (close: () => void) => (done?: true) => {
  if (!done) {
    close();
  }
};
