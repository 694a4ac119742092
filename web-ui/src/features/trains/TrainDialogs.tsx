import { AnnounceForm } from './AnnounceForm';
import { DetailsForm } from './DetailsForm';
import { Finder } from './Finder';
import { useOpened } from './opened';
import { TableDialog } from './TableDialog';

export function TrainDialogs() {
  const { opened } = useOpened();
  switch (opened?.type) {
    case 'announce':
      return <AnnounceForm station={opened.station} section={opened.section} />;
    case 'details':
      return <DetailsForm run={opened.run} number={opened.number} />;
    case 'finder':
      return <Finder />;
    case 'table':
      return <TableDialog />;
    case undefined:
      return null;
  }
}
