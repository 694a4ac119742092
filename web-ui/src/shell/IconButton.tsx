import { ActionIcon, type ActionIconProps, type ElementProps } from '@mantine/core';
import type { Ref } from 'react';

interface Props extends ActionIconProps, ElementProps<'button', keyof ActionIconProps> {
  label: string;
  ref?: Ref<HTMLButtonElement>;
}

/** A button with only an icon. Its label is its tooltip, and its name for a screen reader. */
export function IconButton({ label, ...button }: Props) {
  return <ActionIcon variant="subtle" color="gray" aria-label={label} title={label} {...button} />;
}
