// The words of stages.

export const stageWords = {
  stages: 'Stages',
  previousStage: 'Back',
  nextStage: 'Next',
  stageOf: (stage: number, count: number) => `Stage ${stage} of ${count}`,
};
