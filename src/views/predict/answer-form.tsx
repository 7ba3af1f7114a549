import { useState, type ReactNode } from 'react';
import { arcId } from '#problem/edges';
import { cityLabel, type Problem } from '#problem/problem';
import { Button } from '../controls/button';
import { Select } from '../controls/select';
import type { Question } from '../presenting/presenter';
import styles from './predict.module.css';
import { typedNumber } from '../by-hand/typed';

interface AnswerFormProps {
  readonly problem: Problem;
  readonly question: Question;
  readonly onAnswer: (answer: number) => void;
}

export function AnswerForm({ problem, question, onAnswer }: AnswerFormProps): ReactNode {
  const [first, setFirst] = useState('');
  const [second, setSecond] = useState('');
  if (question.kind === 'choice') {
    return (
      <div className={styles.answers}>
        {question.options.map((option, index) => (
          <Button key={index} onClick={() => onAnswer(index)}>
            {option}
          </Button>
        ))}
      </div>
    );
  }
  const answer =
    question.kind === 'edge'
      ? arcId(problem.size, typedNumber(first), typedNumber(second))
      : typedNumber(first);
  const citySelect = (
    label: string,
    value: string,
    onChange: (value: string) => void,
  ): ReactNode => (
    <Select aria-label={label} value={value} onChange={onChange}>
      <option value="">{label}</option>
      {Array.from({ length: problem.size }, (_, city) => (
        <option key={city} value={city}>
          {cityLabel(problem, city)}
        </option>
      ))}
    </Select>
  );
  return (
    <form
      className={styles.answers}
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(answer);
      }}
    >
      {question.kind === 'number' ? (
        <input
          aria-label="Your answer"
          autoComplete="off"
          size={8}
          value={first}
          onChange={(event) => setFirst(event.target.value)}
        />
      ) : (
        <span>Pick it in the graph, or</span>
      )}
      {question.kind === 'city' && citySelect('City', first, setFirst)}
      {question.kind === 'edge' && citySelect('From', first, setFirst)}
      {question.kind === 'edge' && citySelect('To', second, setSecond)}
      <Button type="submit" disabled={!Number.isFinite(answer)}>
        Check
      </Button>
    </form>
  );
}
