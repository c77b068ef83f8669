import type { Option } from '@/app/ui/select';
import type { Role } from '@/collab/roles';

export type GivenRole = Exclude<Role, 'owner'>;

export const GIVEN_ROLES: Option<GivenRole>[] = [
  { value: 'editor', label: 'Editor', description: 'Can change the board and its data, and share it' },
  { value: 'commenter', label: 'Commenter', description: 'Can comment, suggest wording and review' },
  { value: 'viewer', label: 'Viewer', description: 'Can look and export' },
];

export const OWNER: Option<'owner'> = {
  value: 'owner',
  label: 'Owner',
  description: 'Can also change roles, and trash the board',
};
