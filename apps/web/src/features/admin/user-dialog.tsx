import type { User } from '@gearcheck/contracts';
import { ROLES } from '@gearcheck/contracts/constants';
import { adminMessages } from '@gearcheck/messages/screens/admin';
import { Checkbox, Fieldset, Input, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../shared/api';
import { FormDialog } from '../../shared/form-dialog';
import { textOf } from '../../shared/forms';
import { useWords } from '../../shared/language';
import { NewPasswordInput } from '../../shared/new-password-input';
import { fieldError } from '../../shared/problem';
import { useSession } from '../../shared/session';
import { useChange } from '../../shared/use-api';
import { useWording } from '../../shared/wording';

function saveUser(form: FormData, user?: User): Promise<User> {
  const body = { name: textOf(form, 'name'), roles: form.getAll('roles') };
  const password = textOf(form, 'password');
  return user
    ? api('PATCH', `/users/${user.id}`, {
        body: { ...body, password: password || undefined, disabled: form.has('disabled') },
      })
    : api('POST', '/users', { body: { ...body, password, login: textOf(form, 'login') } });
}

/** Changes `user`, or adds one. */
export function UserDialog({ user, onClose }: { user?: User; onClose: () => void }): ReactNode {
  const t = useWords(adminMessages);
  const { term } = useWording();
  const session = useSession();
  const change = useChange(
    (form: FormData) => saveUser(form, user),
    (saved) => {
      if (saved.id === session.user.id) session.update({ user: saved });
      onClose();
    },
  );
  return (
    <FormDialog
      title={user?.login ?? t('addUser')}
      change={change}
      fields={['name', 'login', 'password', 'roles']}
      onSubmit={change.mutate}
      onClose={onClose}
    >
      <TextInput
        name="name"
        label={t('fullName')}
        description={t('fullNameUse')}
        defaultValue={user?.name}
        error={fieldError(change.error, 'name')}
        required
        data-autofocus
      />
      {!user && (
        <TextInput
          name="login"
          label={t('login')}
          error={fieldError(change.error, 'login')}
          autoComplete="off"
          autoCapitalize="none"
          required
        />
      )}
      <NewPasswordInput
        label={t(user ? 'resetPassword' : 'password')}
        error={fieldError(change.error, 'password')}
        required={!user}
      />
      <Fieldset legend={t('roles')} py={4}>
        {ROLES.map((role) => (
          <Checkbox
            key={role}
            name="roles"
            value={role}
            my={{ base: 'xs', xs: 0 }}
            label={`${term(`role.${role}`)}: ${t(`${role}Does`)}`}
            defaultChecked={user ? user.roles.includes(role) : role === 'inspector'}
          />
        ))}
        {fieldError(change.error, 'roles') && <Input.Error role="alert">{t('chooseRole')}</Input.Error>}
      </Fieldset>
      {user && <Checkbox name="disabled" label={t('disableUser')} defaultChecked={user.disabled} />}
    </FormDialog>
  );
}
