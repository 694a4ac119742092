import { Button, Group, Stack, TextInput, type TextInputProps } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Dialog, type DialogProps } from './Dialog';
import { Failure } from './Failure';
import { useSingleSubmit } from './useSingleSubmit';

interface Props extends DialogProps {
  /** The words on the button that submits. */
  action: string;
  ready?: boolean;
  submit: () => void;
  /** The request that submitting makes, if the dialog waits for its answer. */
  request?: { isPending: boolean; error: Error | null };
}

/** A form in a dialog, with the server's refusal above its buttons. Data attributes go to the form. */
export function FormDialog({ title, size, close, action, ready = true, submit, request, children, ...data }: Props) {
  const { t } = useTranslation();
  const submitOnce = useSingleSubmit(submit, request?.isPending);
  return (
    <Dialog title={title} size={size} close={close}>
      <form
        {...data}
        onSubmit={(event) => {
          event.preventDefault();
          if (ready) submitOnce();
        }}
      >
        <Stack gap="sm">
          {children}
          <Failure error={request?.error ?? null} />
          <Group justify="end">
            <Button variant="default" onClick={close}>
              {t('close')}
            </Button>
            <Button type="submit" disabled={!ready} loading={request?.isPending}>
              {action}
            </Button>
          </Group>
        </Stack>
      </form>
    </Dialog>
  );
}

/** A one-line field for the reason, which goes into the journal. It has the focus when its dialog opens. */
export function ReasonInput(props: TextInputProps) {
  return <TextInput name="reason" data-autofocus withAsterisk maxLength={200} autoComplete="off" {...props} />;
}
