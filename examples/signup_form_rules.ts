/**
 * The files of the sign-up form, as a JVM application has them. They are strings here so that the
 * example also runs where there is no file system.
 *
 * @module
 */

/** `validation.xml` */
export const RULES: string = `<?xml version="1.0" encoding="UTF-8"?>
<form-validation>
  <formset>
    <form name="signup">
      <field property="name" depends="required,maxlength">
        <arg key="label.name"/>
        <arg key="\${var:maxlength}" name="maxlength" resource="false"/>
        <var><var-name>maxlength</var-name><var-value>40</var-value></var>
      </field>
      <field property="email" depends="required,email">
        <arg key="label.email"/>
      </field>
      <field property="emailAgain" depends="validwhen">
        <msg name="validwhen" key="errors.differs"/>
        <var><var-name>test</var-name><var-value>(*this* == email)</var-value></var>
      </field>
      <field property="birthday" depends="date">
        <arg key="label.birthday"/>
        <arg key="birthday.example"/>
        <var resource="true">
          <var-name>datePatternStrict</var-name><var-value>birthday.pattern</var-value>
        </var>
      </field>
      <field property="postcode" depends="required,mask">
        <arg key="label.postcode"/>
        <var><var-name>mask</var-name><var-value>^[0-9]{5}(-[0-9]{4})?$</var-value></var>
      </field>
    </form>
  </formset>
  <formset language="de">
    <form name="signup">
      <field property="postcode" depends="required,mask">
        <arg key="label.postcode"/>
        <var><var-name>mask</var-name><var-value>^[0-9]{4,5}$</var-value></var>
      </field>
    </form>
  </formset>
</form-validation>`;

/** The message bundle. */
export const FILES: Record<string, string> = {
  "messages.properties": `
title=Sign up
welcome=Welcome, {0}!
label.name=Name
label.email=Email
label.emailAgain=Email again
label.birthday=Birthday
label.postcode=ZIP code
birthday.pattern=MM/dd/yyyy
birthday.example=12/31/1990
errors.required={0} is needed.
errors.maxlength={0} can have up to {1} characters.
errors.email={0} must look like name@example.com.
errors.differs=The two addresses don't match.
errors.date={0} must be a date such as {1}.
errors.invalid={0} doesn't have the right form.`,

  "messages_de.properties": `
title=Registrieren
welcome=Willkommen, {0}!
label.email=E-Mail
label.emailAgain=E-Mail wiederholen
label.birthday=Geburtstag
label.postcode=Postleitzahl
birthday.pattern=dd.MM.yyyy
birthday.example=31.12.1990
errors.required={0} fehlt.
errors.maxlength={0} darf höchstens {1} Zeichen haben.
errors.email={0} muss wie name@example.com aussehen.
errors.differs=Die beiden Adressen stimmen nicht überein.
errors.date={0} muss ein Datum wie {1} sein.
errors.invalid={0} hat nicht die richtige Form.`,
};
